import { createReadStream } from 'node:fs';
import { pipeline } from 'node:stream';
import { createGunzip } from 'node:zlib';

// A backup is one gzip stream, whose checksum shows any damage. Inside are a signature and then frames: a letter for the
// kind, four bytes of length, and the content. A table's rows are in PostgreSQL's COPY text format.

export const SIGNATURE = Buffer.from('LOCUM BACKUP 1\n');

const KINDS = { head: 'H', table: 'T', rows: 'R', end: 'E' } as const;
const PREFIX_LENGTH = 5;

export type Frame =
  /** The migrations that the database had. */
  | { kind: 'head'; migrations: string[] }
  | { kind: 'table'; name: string; columns: string[] }
  | { kind: 'rows'; data: Buffer }
  | { kind: 'end'; sequences: { name: string; value: string }[] };

export class BackupError extends Error {}

export function encodeFrame(frame: Frame): Buffer {
  const content = frame.kind === 'rows' ? frame.data : Buffer.from(JSON.stringify(frame));
  const prefix = Buffer.alloc(PREFIX_LENGTH, KINDS[frame.kind]);
  prefix.writeUInt32BE(content.length, 1);

  return Buffer.concat([prefix, content]);
}

/** It fails, at the latest after the last frame, unless the whole file is sound. */
export async function* readFrames(file: string): AsyncGenerator<Frame> {
  let held = Buffer.alloc(0);
  let last: Frame['kind'] | 'signature' | undefined;

  for await (const chunk of pipeline(
    createReadStream(file),
    createGunzip({ chunkSize: 1 << 18 }),
    () => {},
  )) {
    held = Buffer.concat([held, chunk]);

    if (!last && held.length >= SIGNATURE.length) {
      if (!held.subarray(0, SIGNATURE.length).equals(SIGNATURE))
        throw new BackupError('it is not a backup that this Locum knows');

      held = held.subarray(SIGNATURE.length);
      last = 'signature';
    }

    while (last && held.length >= PREFIX_LENGTH && held.length >= PREFIX_LENGTH + held.readUInt32BE(1)) {
      const end = PREFIX_LENGTH + held.readUInt32BE(1);
      const data = held.subarray(PREFIX_LENGTH, end);
      const frame: Frame =
        held.toString('latin1', 0, 1) === KINDS.rows ? { kind: 'rows', data } : JSON.parse(data.toString());

      held = held.subarray(end);
      last = frame.kind;
      yield frame;
    }
  }

  if (last !== 'end' || held.length > 0) throw new BackupError('it stops short of its end');
}
