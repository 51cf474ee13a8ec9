/**
 * Who is at the other end. Anyone can send X-Forwarded-For, so it is followed only through the proxies that the
 * operator has named: from its end backwards, up to the first address that is not one of them.
 */
export function clientAddressOf(
  peer: string,
  forwardedFor: string | undefined,
  trustedProxies: string[],
): string {
  const hops = [...(forwardedFor?.split(',') ?? []), peer].map((hop) => hop.trim().replace(/^::ffff:/, ''));

  return hops.findLast((hop) => !trustedProxies.includes(hop)) ?? hops[0] ?? peer;
}
