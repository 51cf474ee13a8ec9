/** What Locum's own server tells the app about a request. It overwrites whatever the client sent under these names. */
export const REQUEST_HEADERS = {
  id: 'x-request-id',
  path: 'x-locum-path',
  address: 'x-locum-address',
} as const;

/** Sent when the phone fetches something to keep for later, which is not a person using it. */
export const KEEPING_HEADER = 'x-locum-keeping';
