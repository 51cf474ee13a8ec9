/** The worker's first message, once it is ready. Its later ones answer pings. */
export interface WorkerAddress {
  /** On loopback. */
  port: number;
  /** The worker believes a request's headers about its sender, so it answers nobody who lacks this. */
  key: string;
}

export const KEY_HEADER = 'x-locum-worker-key';

/** The hidden command with which the server starts its worker. */
export const WORKER_COMMAND = 'worker';
