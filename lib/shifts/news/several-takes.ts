import { anyOf } from '@/db/bulk';
import type { Db } from '@/db/client';
import type { Wording } from '@/lib/notices/notice';
import { periodWords } from '@/lib/time/days';
import { dateWords } from '@/lib/time/words';
import { placeWords, type ShiftDetails, selectDetails, whenWords } from '../details';

/** Those of these shifts that the doctor got by a take of their own, soonest first. */
export function listOwnTakes(db: Db, doctorId: number, shiftIds: number[]): Promise<ShiftDetails[]> {
  const taken = db
    .selectFrom('takes')
    .select('taken_shift_id')
    .where('doctor_id', '=', doctorId)
    .where('taken_shift_id', '=', anyOf(shiftIds));

  return selectDetails(db).where('shifts.id', 'in', taken).orderBy('starts_at').execute();
}

/** "5 shifts are yours", with a line for each. */
export function severalTakesLetter(kind: 'taken' | 'approved', shifts: ShiftDetails[]): Wording {
  const heading = `${shifts.length} shifts are ${kind === 'taken' ? 'yours' : 'confirmed'}`;
  const [first = '', last = ''] = [shifts[0]?.starts_on, shifts.at(-1)?.starts_on];

  const waiting = shifts.filter(({ approved_at }) => !approved_at);
  const isMixed = waiting.length > 0 && waiting.length < shifts.length;

  return {
    subject: `${heading}: ${first === last ? dateWords(first) : periodWords(first, last)}`,
    heading,
    paragraphs: [kind === 'taken' ? approvalWords(waiting.length, isMixed) : 'The office has approved them.'],
    facts: shifts.map((shift) => describeShift(shift, isMixed && !shift.approved_at)),
    at: shifts[0]?.starts_at,
  };
}

function approvalWords(waiting: number, isMixed: boolean): string {
  if (waiting === 0) return 'They are confirmed.';

  return isMixed
    ? `The office still has to approve ${waiting} of them. All are held for you.`
    : 'The office still has to approve them. Until then they are held for you.';
}

function describeShift(shift: ShiftDetails, isSingledOut: boolean): [label: string, value: string] {
  const { day, hours, zone } = whenWords(shift);
  const lines = [
    `${hours} ${zone} at ${placeWords(shift)}`,
    shift.address,
    isSingledOut && 'Not yet approved',
  ];

  return [day, lines.filter(Boolean).join('\n')];
}
