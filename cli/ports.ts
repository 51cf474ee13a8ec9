import { once } from 'node:events';
import { type AddressInfo, createServer, type Server } from 'node:net';
import { PlainError, reasonOf } from '@/lib/plain-error';

export async function listen(server: Server, port: number, host: string): Promise<void> {
  try {
    await once(server.listen(port, host), 'listening');
  } catch (error) {
    const isTaken = error instanceof Error && 'code' in error && error.code === 'EADDRINUSE';

    throw new PlainError(
      isTaken
        ? `Port ${port} is already in use: stop what is using it, or set PORT to another number.`
        : `Cannot listen on HOST ${host} and PORT ${port}: ${reasonOf(error)}.`,
    );
  }
}

/** A loopback port that nothing is using right now: the preferred one if possible. */
export async function freePort(preferred = 0): Promise<number> {
  const probe = createServer();
  await listen(probe, preferred, '127.0.0.1').catch(() => listen(probe, 0, '127.0.0.1'));

  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), 'close');

  return port;
}
