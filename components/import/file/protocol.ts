// What the page and its route say to each other. The request's body is the file, and the answer is lines of JSON.
import type { Applied, Consent } from '@/lib/imports/apply-import';
import type { ImportOrder } from '@/lib/imports/importer';
import type { ImportPreview, PreviewRow, Progress } from '@/lib/imports/preview';
import type { Refusal } from '@/lib/refusal';
import { LARGEST_FILE } from '@/lib/spreadsheets/sheet';

/** Another site's page cannot send it without a CORS preflight, so demanding it keeps forged requests out. */
export const FILE_TYPE = 'application/octet-stream';

/** Carries the `Choices`, as percent-encoded JSON. In the address, proxies would log the file's name and headings. */
export const CHOICES_HEADER = 'x-locum-import';

/** Proxies commonly take a header of 8 kB. */
export const LONGEST_CHOICES = 8000;

export const TOO_LARGE = `The file is larger than ${LARGEST_FILE / 1_000_000} MB, the most that an import takes. Split it.`;

export interface Choices extends Omit<ImportOrder, 'bytes'> {
  /** Without it, the file is only previewed. */
  consent?: Consent;
}

/** The last line is a preview, what was applied, a refusal or a failure. An answer without one was cut off. */
export type AnswerLine =
  | { isWaiting: boolean }
  | { progress: Progress }
  | { rows: PreviewRow[] }
  | { wrongRows: string }
  | { preview: Omit<ImportPreview, 'rows'> }
  | { applied: Applied }
  | Refusal
  | { failure: string };
