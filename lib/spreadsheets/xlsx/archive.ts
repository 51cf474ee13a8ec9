import { once } from 'node:events';
import type { Readable } from 'node:stream';
import { promisify } from 'node:util';
import { type Entry, fromBuffer, type Options, type ZipFile } from 'yauzl';
import { LARGEST_UNPACKED, tooMuch } from '../limits';
import { otherFormat } from '../other-formats';

/** A workbook has a few for each sheet, and one for each picture. */
const MOST_ENTRIES = 5_000;

const ZIP_OPTIONS: Options = {
  lazyEntries: true,
  // A part that unpacks to more than it declares fails at that byte, so the declared sizes can be counted.
  validateEntrySizes: true,
};

/** The zip that a workbook is. Its parts' names are in lowercase, since they match in any case. */
export interface Archive {
  names: string[];
  /** Unpacks a part a piece at a time, off the main thread. */
  unpack(name: string): Promise<AsyncIterable<Buffer>>;
}

export async function openArchive(bytes: Buffer): Promise<Archive> {
  const zip = await promisify<Buffer, Options, ZipFile>(fromBuffer)(bytes, ZIP_OPTIONS);
  if (zip.entryCount > MOST_ENTRIES) throw otherFormat('archive');

  const entries = await listEntries(zip);
  let unpacked = 0;

  return {
    names: [...entries.keys()],

    async unpack(name) {
      const entry = entries.get(name);
      if (!entry) throw new Error('A part of the workbook is missing');
      if (entry.isEncrypted()) throw otherFormat('locked');

      unpacked += entry.uncompressedSize;
      if (unpacked > LARGEST_UNPACKED)
        throw tooMuch(`more than ${LARGEST_UNPACKED / 1_000_000} MB in it once it is unpacked`);

      return promisify<Entry, Readable>(zip.openReadStream).call(zip, entry);
    },
  };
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
