import type { CredentialKind } from '@/db/types';
import { addDays, type Day } from '@/lib/time/days';
import { before, type Span } from '@/lib/time/spans';
import { dayAt } from '@/lib/time/zones';
import type { Validity } from './credential';

/** What a shift asks of a doctor's credentials. With no state, one from anywhere will do. */
export interface Need {
  kind: CredentialKind;
  state: string;
  firstDay: Day;
  lastDay: Day;
}

/** Why a need is not met: the first day that nothing covers, and the nearest credential to either side of it. */
export interface Gap {
  day: Day;
  ended?: Validity;
  coming?: Validity;
}

/** The days that a shift touches at its hospital. One that ends at midnight does not touch the next. */
export function daysTouched(shift: Span, zone: string): Pick<Need, 'firstDay' | 'lastDay'> {
  return { firstDay: dayAt(shift.starts_at, zone), lastDay: dayAt(before(shift.ends_at, 1), zone) };
}

/** A credential and its renewal cover a night between them. */
export function findGap(credentials: Validity[], { kind, state, firstDay, lastDay }: Need): Gap | undefined {
  const held = credentials
    .filter((credential) => credential.kind === kind && (!state || credential.state === state))
    .toSorted((a, b) => a.valid_from.localeCompare(b.valid_from));

  let day = firstDay;

  for (const { valid_from, valid_through } of held) {
    if (valid_from <= day && day <= valid_through) {
      if (valid_through >= lastDay) return undefined;
      day = addDays(valid_through, 1);
    }
  }

  const ended = held
    .filter(({ valid_through }) => valid_through < day)
    .toSorted((a, b) => a.valid_through.localeCompare(b.valid_through))
    .at(-1);

  return { day, ended, coming: held.find(({ valid_from }) => valid_from > day) };
}

/** Whether another of the doctor's credentials takes over on the day after this one ends. */
export function isRenewed(credential: Validity, all: Validity[]): boolean {
  const next = addDays(credential.valid_through, 1);

  return !findGap(all, { ...credential, firstDay: next, lastDay: next });
}
