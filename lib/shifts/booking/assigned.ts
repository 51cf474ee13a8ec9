import type { Db } from '@/db/client';
import { getPerson } from '@/lib/people/person';
import type { Refusal } from '@/lib/refusal';
import type { Shift } from '../shift';
import { checkBooking, firstBar } from './check';
import type { Finding, RuleCode } from './rule';

/** What stands against the doctor who is on a shift, in words for the office. Nothing if it has none. */
export async function checkAssignedDoctor(db: Db, shift: Shift, editedFrom?: Shift): Promise<Finding[]> {
  if (shift.doctor_id === null) return [];

  return checkBooking(db, await getPerson(db, shift.doctor_id), shift, { by: 'office', editedFrom });
}

/** The first bar, as the answer to one of the office's moves. */
export function refusalFrom(findings: Finding[]): Refusal<RuleCode> | undefined {
  const bar = firstBar(findings);

  return bar && { refused: bar.code, message: bar.sentence };
}
