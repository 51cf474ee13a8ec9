import type { Db } from '@/db/client';
import type { Mode } from '@/lib/company/mode';
import type { Person } from '@/lib/people/person';
import { checkBooking } from '../booking/check';
import type { Shift } from '../shift';
import { firstObjection, type Objection } from './policies';
import type { TakeRefusal } from './refusals';

interface Question {
  shift: Shift;
  doctor: Person;
  mode: Mode;
  terms?: string;
  canBid?: boolean;
}

export interface Judgement {
  objection?: Objection;
  warnings: string[];
}

/** Asks the take's policies and the booking rules about Locum's records as they stand. */
export async function assessTake(db: Db, question: Question): Promise<Judgement> {
  const findings = await checkBooking(db, question.doctor, question.shift, { by: 'doctor' });

  return {
    objection: firstObjection({ ...question, findings, now: new Date() }),
    warnings: findings.filter(({ severity }) => severity === 'warning').map(({ sentence }) => sentence),
  };
}

/** Only the code of the objection, if there is one. */
export async function judgeTake(db: Db, question: Question): Promise<TakeRefusal | undefined> {
  return (await assessTake(db, question)).objection?.code;
}
