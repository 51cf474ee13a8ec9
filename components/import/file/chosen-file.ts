import { LARGEST_FILE } from '@/lib/spreadsheets/sheet';
import { TOO_LARGE } from './protocol';

/** The longest that a file system allows. */
const LONGEST_NAME = 255;

export interface ChosenFile {
  name: string;
  /** A copy in memory, so that what is applied is what was previewed, whatever becomes of the file on the disk. */
  bytes: Blob;
  isPasted: boolean;
}

/** Takes a file, or pasted cells. A text is the sentence that says why not. */
export async function readChosen(source: File | string): Promise<ChosenFile | string> {
  const isPasted = typeof source === 'string';
  const blob = isPasted ? new Blob([source]) : source;
  if (blob.size > LARGEST_FILE) return TOO_LARGE;

  try {
    const bytes = new Blob([await blob.arrayBuffer()]);

    return { name: isPasted ? 'Pasted cells' : source.name.slice(0, LONGEST_NAME), bytes, isPasted };
  } catch {
    return 'That could not be read as a file. If it is open in another program, close it and try again.';
  }
}

/** "12 kB", "1.4 MB" */
export function sizeWords({ size }: Blob): string {
  return size < 999_000 ? `${Math.ceil(size / 1000)} kB` : `${(size / 1_000_000).toFixed(1)} MB`;
}
