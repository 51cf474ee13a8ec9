import { anyOf } from '@/db/bulk';
import type { Db } from '@/db/client';
import type { Person } from '@/lib/people/person';
import { groupBy } from '@/lib/records';
import type { Day } from '@/lib/time/days';
import type { Line } from '@/lib/time-clock/timesheet';

/** A line, with who is paid for it. */
export interface PayLine extends Line {
  doctor: string;
  payee: Payee;
  /** It is a copy from a closed period, and nothing can be done to it. So is the correction for an entry that has gone. */
  isFrozen?: boolean;
  /** Set on a correction line, whose minutes are what a closed period's line has gained or lost since. */
  late?: LateChange;
}

export interface Payee {
  code: string;
  email: string;
  firstName: string;
  lastName: string;
}

export interface LateChange {
  /** The closed period that it corrects. */
  first: Day;
  last: Day;
  /** What had been paid for the entry in that period, earlier corrections included. */
  paidMinutes: number;
  /** The entry has been deleted, or has moved to another period or doctor. */
  isRemoved: boolean;
}

/** By doctor, and within each doctor in the order given. */
export async function withPayees<T extends Line>(db: Db, lines: T[]): Promise<(T & PayLine)[]> {
  const linesByDoctor = groupBy(lines, (line) => line.doctorId);

  const people = await db
    .selectFrom('people')
    .select(['id', 'name', 'last_name', 'email', 'employee_code'])
    .where('id', '=', anyOf([...linesByDoctor.keys()]))
    .orderBy('name')
    .orderBy('id')
    .execute();

  return people.flatMap((person) => {
    const payee = { code: person.employee_code, email: person.email ?? '', ...splitName(person) };

    return (
      linesByDoctor.get(person.id)?.map((line) => Object.assign({}, line, { doctor: person.name, payee })) ??
      []
    );
  });
}

function splitName({
  name,
  last_name,
}: Pick<Person, 'name' | 'last_name'>): Pick<Payee, 'firstName' | 'lastName'> {
  const isKnown = last_name !== '' && name.endsWith(last_name);

  // What follows a comma is a title, as in "Ann Reyes, DVM".
  const whole = isKnown ? name : (name.split(',')[0] ?? '').trim();
  const lastName = isKnown ? last_name : (whole.split(' ').at(-1) ?? '');

  return { firstName: whole.slice(0, whole.length - lastName.length).trim(), lastName };
}
