/**
 * Who is at the other end. Anyone can send X-Forwarded-For, so it is followed only through the proxies that the
 * operator has named: from its end backwards, up to the first address that is not one of them.
 */
export function clientAddressOf(
  peer: string,
  forwardedFor: string | undefined,
  trustedProxies: string[],
): string {
  const hops = [...(forwardedFor?.split(',') ?? []), peer].map(bareAddressOf).filter(Boolean);

  return hops.findLast((hop) => !trustedProxies.includes(hop)) ?? hops[0] ?? peer;
}

/** Some proxies add the port, which would make every connection a new client. */
function bareAddressOf(hop: string): string {
  return hop
    .trim()
    .replace(/^\[(.*)\](:\d+)?$/, '$1')
    .replace(/^(?:::ffff:)?([\d.]+)(:\d+)?$/, '$1');
}
