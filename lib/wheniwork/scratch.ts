/** In the notes of every record that the API check makes, so that it can be found again, and is never mirrored. */
export const SCRATCH_MARK = 'Scratch record of the Locum API check. Safe to delete.';

/** Time off has no notes, so its dates are its mark. They leave room for When I Work to make it a whole day. */
export const SCRATCH_TIME_OFF_WINDOW = {
  start: new Date('2037-03-09T00:00:00Z'),
  end: new Date('2037-03-12T00:00:00Z'),
};

export function isScratch(row: object): boolean {
  if ('type_id' in row) return isScratchTimeOff(row);

  return 'notes' in row && typeof row.notes === 'string' && row.notes.startsWith(SCRATCH_MARK);
}

function isScratchTimeOff(row: object): boolean {
  const { start, end } = SCRATCH_TIME_OFF_WINDOW;
  const isInside = (value: unknown): boolean => value instanceof Date && start <= value && value <= end;

  return 'start_time' in row && 'end_time' in row && isInside(row.start_time) && isInside(row.end_time);
}
