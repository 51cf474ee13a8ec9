export interface Fix {
  latitude: number;
  longitude: number;
  /** In metres. */
  accuracy: number;
}

export type NoFix = 'denied' | 'unavailable' | 'timeout';

export const NO_FIX_WORDS: Record<NoFix, string> = {
  denied: 'Location is turned off for Locum.',
  unavailable: 'Your phone could not tell where it is.',
  timeout: 'Your location did not arrive in time.',
};

/** Reads the position once. It always ends within `timeoutMs`, even if the browser's prompt is never answered. */
export function locate(timeoutMs: number, options?: PositionOptions): Promise<Fix | NoFix> {
  return new Promise((resolve) => {
    if (!navigator.geolocation) return resolve('unavailable');

    // A frozen page's timer is late too, and by then the phone may be somewhere else.
    const deadline = Date.now() + timeoutMs;

    setTimeout(() => resolve('timeout'), timeoutMs);
    navigator.geolocation.getCurrentPosition(
      ({ coords: { latitude, longitude, accuracy } }) =>
        resolve(Date.now() > deadline ? 'timeout' : { latitude, longitude, accuracy }),
      ({ code, PERMISSION_DENIED }) => resolve(code === PERMISSION_DENIED ? 'denied' : 'unavailable'),
      options,
    );
  });
}
