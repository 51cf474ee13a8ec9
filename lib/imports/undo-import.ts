import type { Refusal } from '@/lib/refusal';
import type { Preview } from '@/lib/shifts/preview/preview';
import type { Importer } from './importer';

export interface Undone {
  cancelled: number;
  restored: number;
  /** Those that somebody has touched since. */
  kept: number;
}

/** Takes back an import of shifts. Unless `agreed` is the fingerprint of its preview, it returns that. */
export async function undoImport(
  _importer: Importer,
  _id: number,
  _agreed?: string,
): Promise<Undone | Preview | Refusal> {
  return { refused: 'unavailable', message: 'An import cannot be undone yet.' };
}
