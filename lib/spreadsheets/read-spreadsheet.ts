import type { Refusal } from '@/lib/refusal';
import { checkSignature, isZip } from './other-formats';
import { LARGEST_FILE, type Sheet } from './sheet';
import { decodeFile } from './text/decode-file';
import { readDelimited } from './text/read-delimited';
import { Unreadable } from './unreadable';
import { readWorkbook } from './xlsx/read-workbook';

/** Reads a CSV file, an xlsx workbook or pasted cells. The bytes say which it is. */
export async function readSpreadsheet(bytes: Buffer): Promise<Sheet[] | Refusal> {
  if (bytes.length > LARGEST_FILE) {
    const message = `The file is larger than ${LARGEST_FILE / 1_000_000} MB, which is the most that an import takes. Split it.`;

    return { refused: 'too_large', message };
  }

  try {
    if (isZip(bytes)) return await readWorkbook(bytes);

    checkSignature(bytes);

    return [{ rows: await readDelimited(await decodeFile(bytes)) }];
  } catch (error) {
    if (error instanceof Unreadable) return error.refusal;
    throw error;
  }
}
