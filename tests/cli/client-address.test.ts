import { expect, test } from 'vitest';
import { clientAddressOf } from '@/cli/server/client-address';

const [CLIENT, CLAIMED, PROXY, OUTER_PROXY] = ['203.0.113.7', '198.51.100.9', '192.0.2.1', '192.0.2.2'];

test.each([
  ['with no header, the peer is the client', CLIENT, undefined, CLIENT],
  ["a stranger's header is ignored", CLIENT, CLAIMED, CLIENT],
  ["a named proxy's header is believed", PROXY, CLIENT, CLIENT],
  ['what the client wrote before the proxy did is ignored', PROXY, `${CLAIMED}, ${CLIENT}`, CLIENT],
  ['a chain of named proxies is followed', PROXY, `${CLIENT},${OUTER_PROXY}`, CLIENT],
  ['IPv4 addresses in IPv6 form count as IPv4', `::ffff:${PROXY}`, `::ffff:${CLIENT}`, CLIENT],
  ['IPv6 clients are kept as they are', PROXY, '2001:db8::7', '2001:db8::7'],
  ["a proxy's own request is the proxy's", PROXY, undefined, PROXY],
  ['an empty header is no address', PROXY, '', PROXY],
  ["a client's port is no part of its address", PROXY, `${CLIENT}:51234`, CLIENT],
])('%s', (_, peer, forwardedFor, expected) => {
  expect(clientAddressOf(peer, forwardedFor, [PROXY, OUTER_PROXY])).toBe(expected);
});
