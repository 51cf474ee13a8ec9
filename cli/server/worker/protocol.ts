import { maxHeaderSize } from 'node:http';

/** The worker's first message, once it is ready. Its later ones answer pings. */
export interface WorkerAddress {
  /** On loopback. */
  port: number;
  /** The worker believes a request's headers about its sender, so it answers nobody who lacks this. */
  key: string;
}

export const KEY_HEADER = 'x-locum-worker-key';

/** More than the server accepts, since it adds headers of its own, and one of them repeats the address. */
export const MAX_HEADER_SIZE = 4 * maxHeaderSize;

/** The hidden command with which the server starts its worker. */
export const WORKER_COMMAND = 'worker';
