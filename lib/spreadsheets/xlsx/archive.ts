import { once } from 'node:events';
import type { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { promisify } from 'node:util';
import { crc32, createInflateRaw } from 'node:zlib';
import { type Entry, fromBuffer, type Options, type ZipFile, type ZipFileOptions } from 'yauzl';
import { LARGEST_UNPACKED, tooMuch } from '../limits';
import { otherFormat } from '../other-formats';

/** A workbook has a few for each sheet, and one for each picture. */
const MOST_ENTRIES = 5_000;

const STILL_PACKED: ZipFileOptions = { decompress: false, decrypt: null, start: null, end: null };

/** The zip that a workbook is. Its parts' names are in lowercase, since they match in any case. */
export interface Archive {
  names: string[];
  /** Unpacks a part a piece at a time, off the main thread. */
  unpack(name: string): AsyncIterable<Buffer>;
}

export async function openArchive(bytes: Buffer): Promise<Archive> {
  const zip = await promisify<Buffer, Options, ZipFile>(fromBuffer)(bytes, { lazyEntries: true });
  if (zip.entryCount > MOST_ENTRIES) throw otherFormat('archive');

  const entries = await listEntries(zip);
  let unpacked = 0;

  async function* unpack(name: string): AsyncGenerator<Buffer> {
    const entry = entries.get(name);
    if (!entry) throw new Error('A part of the workbook is missing');
    if (entry.isEncrypted()) throw otherFormat('locked');

    // The declared size allows an early refusal, but can be false, so the real one is checked too.
    checkSize(unpacked + entry.uncompressedSize);
    let checksum = 0;

    for await (const chunk of await inflate(zip, entry)) {
      unpacked += chunk.length;
      checkSize(unpacked);

      checksum = crc32(chunk, checksum);
      yield chunk;
    }

    if (checksum !== entry.crc32) throw new Error('A part of the workbook fails its checksum');
  }

  return { names: [...entries.keys()], unpack };
}

async function listEntries(zip: ZipFile): Promise<Map<string, Entry>> {
  const entries = new Map<string, Entry>();
  const ended = once(zip, 'end');

  zip.on('entry', (entry: Entry) => {
    entries.set(entry.fileName.toLowerCase(), entry);
    zip.readEntry();
  });

  zip.readEntry();
  await ended;

  return entries;
}

/** yauzl can inflate, but when that fails its stream never ends for a `for await`. */
async function inflate(zip: ZipFile, entry: Entry): Promise<AsyncIterable<Buffer> | Buffer[]> {
  const open = promisify<Entry, ZipFileOptions, Readable>(zip.openReadStream).bind(zip);
  const options = entry.isCompressed() ? STILL_PACKED : { ...STILL_PACKED, decompress: null };
  const packed = await buffer(await open(entry, options));

  return entry.isCompressed() ? createInflateRaw().end(packed) : [packed];
}

function checkSize(bytes: number): void {
  if (bytes > LARGEST_UNPACKED)
    throw tooMuch(`more than ${LARGEST_UNPACKED / 1_000_000} MB in it once it is unpacked`);
}
