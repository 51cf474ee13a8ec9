/** In the notes of every record that the API check makes, so that it can be found again, and is never mirrored. */
export const SCRATCH_MARK = 'Scratch record of the Locum API check. Safe to delete.';

export function isScratch(row: object): boolean {
  return 'notes' in row && typeof row.notes === 'string' && row.notes.startsWith(SCRATCH_MARK);
}
