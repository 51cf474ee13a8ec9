import type { Db } from '@/db/client';
import type { Mode } from '@/lib/company/mode';
import type { Person } from '@/lib/people/person';
import { listTimeOff } from '@/lib/time-off/list-time-off';
import { listCommitments } from '../commitments';
import type { Shift } from '../shift';
import { firstRefusal } from './policies';
import type { TakeRefusal } from './refusals';

interface Question {
  shift: Shift;
  doctor: Person;
  mode: Mode;
  terms?: string;
}

/** Runs the policies on Locum's records as they stand. */
export async function judgeTake(db: Db, question: Question): Promise<TakeRefusal | undefined> {
  const { shift, doctor } = question;
  const commitments = await listCommitments(db, doctor.id, shift.starts_at);

  return firstRefusal({
    ...question,
    commitments: commitments.filter((other) => other.id !== shift.id),
    timeOff: await listTimeOff(db, doctor.id, shift.starts_at),
    now: new Date(),
  });
}
