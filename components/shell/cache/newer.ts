/** A page may be shown long after it was made, by when the phone may have heard something later. */
export function pickNewer<T extends { readAt: number }>(served: T, heard: T | undefined): T {
  return heard && heard.readAt > served.readAt ? heard : served;
}
