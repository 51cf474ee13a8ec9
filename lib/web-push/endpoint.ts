/** The push services of Chromium browsers, Firefox, Safari, and Edge on Windows. */
const SERVICE_HOSTS = [
  'fcm.googleapis.com',
  'push.services.mozilla.com',
  'push.apple.com',
  'notify.windows.com',
];

/**
 * The push service that an endpoint is at, if it is a known one. An endpoint comes from the visitor, so without this
 * check anyone who can sign in could have Locum post to any address that its machine reaches.
 */
export function findService(endpoint: string, testOrigin?: string): string | undefined {
  const url = URL.parse(endpoint);
  if (!url || url.username || url.password) return undefined;

  if (`${url.protocol}//${url.host}` === testOrigin) return testOrigin;
  if (url.protocol !== 'https:' || url.port !== '') return undefined;

  return SERVICE_HOSTS.find((host) => url.hostname === host || url.hostname.endsWith(`.${host}`));
}
