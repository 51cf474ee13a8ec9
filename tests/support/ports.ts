import { freePort } from '@/cli/ports';

const BLOCK = 100;
const FIRST = 11_000 + (process.pid % 200) * BLOCK;
const shared = globalThis as { portsGiven?: number };

/**
 * A port for a server that will listen only seconds from now. One that the system chose could go to any connection
 * meanwhile, so it is from below the system's range, and from a block of this process's own.
 */
export async function aPort(): Promise<number> {
  for (;;) {
    shared.portsGiven = (shared.portsGiven ?? 0) + 1;

    const port = FIRST + (shared.portsGiven % BLOCK);
    if ((await freePort(port)) === port) return port;
  }
}
