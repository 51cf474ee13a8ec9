import { createReadStream, fstatSync, type Stats, statSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { basename, resolve } from 'node:path';
import type { Readable } from 'node:stream';
import type { ImportOrder } from '@/lib/imports/importer';
import { reasonOf } from '@/lib/plain-error';
import { LARGEST_FILE } from '@/lib/spreadsheets/sheet';
import { say } from '../terminal';
import { stop } from './stop';

export const STANDARD_INPUT = '-';

export async function readInput(file: string): Promise<Pick<ImportOrder, 'fileName' | 'bytes'>> {
  const isPiped = file === STANDARD_INPUT;
  const subject = isPiped ? 'The input' : resolveTyped(file);
  const tooLarge = `${subject} is larger than ${LARGEST_FILE / 1e6} MB, which is the most that an import takes. Split it.`;

  const found = findInput(file);
  if (!found) stop(`There is no file ${subject}.`);
  if (found.isDirectory()) stop(`${subject} is a folder, not a file.`);
  if (found.size > LARGEST_FILE) stop(tooLarge);

  const bytes = await readWithinLimit(isPiped ? process.stdin : createReadStream(subject)).catch((error) =>
    stop(`${subject} cannot be read (${reasonOf(error)}).`),
  );

  return { fileName: isPiped ? 'Standard input' : basename(subject), bytes: bytes ?? stop(tooLarge) };
}

/** Links and redirections give one file several names, so the files themselves are compared. */
export function checkOutput(output: string, input: string): void {
  // Without its value, the option takes the next one for it.
  if (!output || output.startsWith('-')) stop('--wrong-rows needs the name of a file.');

  const [written, read] = [findFile(output), findInput(input)];

  if (written && written.dev === read?.dev && written.ino === read.ino)
    stop('--wrong-rows names the file that is being imported. Choose another name.');
}

export async function saveWrongRows(file: string, csv: string | undefined): Promise<void> {
  const path = resolveTyped(file);
  if (csv === undefined) return say(`No row is wrong, so ${path} was not written.`);

  await writeFile(path, csv).catch((error) =>
    stop(`Nothing was saved, because the wrong rows cannot be written (${reasonOf(error)}).`),
  );
  say(`Wrote the wrong rows to ${path}.`);
}

/** `npm run locum` moves to the checkout's root, and notes where it was typed. */
function resolveTyped(file: string): string {
  const { npm_lifecycle_event: script, INIT_CWD: typedIn = '' } = process.env;

  return resolve(script === 'locum' ? typedIn : '', file);
}

function findInput(file: string): Stats | undefined {
  return file === STANDARD_INPUT ? fstatSync(0) : findFile(file);
}

function findFile(file: string): Stats | undefined {
  try {
    return statSync(resolveTyped(file), { throwIfNoEntry: false });
  } catch (error) {
    return stop(`${resolveTyped(file)} cannot be opened (${reasonOf(error)}).`);
  }
}

/** A pipe has no size to ask for beforehand. */
async function readWithinLimit(stream: Readable): Promise<Buffer | undefined> {
  const chunks: Buffer[] = [];
  let size = 0;

  for await (const chunk of stream) {
    size += chunk.length;
    if (size > LARGEST_FILE) return undefined;

    chunks.push(chunk);
  }

  return Buffer.concat(chunks);
}
