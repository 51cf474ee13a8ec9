import type { Tx } from '@/db/transact';
import type { Acting } from '@/lib/acting';
import { isImported } from '@/lib/company/mode';
import { findDoctorZone } from '@/lib/people/doctor-zone';
import type { Person } from '@/lib/people/person';
import { isSameValue, pick } from '@/lib/records';
import { type Refusal, refuser } from '@/lib/refusal';
import { lockDoctor } from '@/lib/shifts/booking/lock';
import { addDays, type Day, weekdayOf } from '@/lib/time/days';
import { before, SECOND } from '@/lib/time/spans';
import { listWeekdays } from '@/lib/time/weekdays';
import { dayAt, startOfDay } from '@/lib/time/zones';
import { readPeriod } from '@/lib/time-off/period';
import { type Availability, listAvailability } from './availability';

const MOST_ENTRIES = 100;
export const LONGEST_AVAILABILITY_NOTE = 160;

const refuse = refuser({
  not_a_doctor: 'Only an active doctor can do that.',
  no_days: 'Choose a date, or at least one day of the week.',
  backwards: 'The last day must not be before the first.',
  no_length: 'The two times must differ.',
  in_past: 'That time has already passed.',
  note_too_long: `A note can be at most ${LONGEST_AVAILABILITY_NOTE} characters long.`,
  too_many: `You have ${MOST_ENTRIES} entries, which is the most. Remove some first.`,
  owned_by_wiw: 'This was entered in When I Work. Remove it there, and it will go here too.',
});

export interface AvailabilityForm {
  isPreferred: boolean;
  /** 1 is Monday. With any, it repeats each week, from `firstDay` or today, to `lastDay` or for ever. */
  weekdays?: number[];
  firstDay?: Day;
  lastDay?: Day;
  /** The hours of each day, as `13:30`. An end before the start is on the next morning. By default, all day. */
  from?: string;
  until?: string;
  note?: string;
}

type Times = Pick<Availability, 'starts_at' | 'ends_at' | 'recurrence' | 'repeats_until_at'>;

/** It needs no approval, and stays in Locum. Safe to repeat. */
export async function addAvailability(
  tx: Tx,
  { now }: Acting,
  doctor: Person,
  form: AvailabilityForm,
): Promise<Availability | Refusal> {
  const note = form.note?.trim() ?? '';
  if (!doctor.is_doctor) return refuse('not_a_doctor');
  if (note.length > LONGEST_AVAILABILITY_NOTE) return refuse('note_too_long');

  const time_zone = await findDoctorZone(tx, doctor, now);
  const times = readTimes(form, time_zone, now);
  if ('refused' in times) return times;

  await lockDoctor(tx, doctor.id);
  const values = { doctor_id: doctor.id, is_preferred: form.isPreferred, ...times, time_zone, note };
  const entries = await listAvailability(tx, [doctor.id], now);

  const same = entries.find((entry) =>
    isSameValue(pick(entry, Object.keys(values) as (keyof Availability)[]), values),
  );
  if (same) return same;
  if (entries.length >= MOST_ENTRIES) return refuse('too_many');

  return tx.insertInto('availability').values(values).returningAll().executeTakeFirstOrThrow();
}

export async function removeAvailability(
  tx: Tx,
  { mode }: Acting,
  doctor: { id: number },
  id: number,
): Promise<Refusal | undefined> {
  const entry = await tx
    .selectFrom('availability')
    .select('wiw_id')
    .where('id', '=', id)
    .where('doctor_id', '=', doctor.id)
    .executeTakeFirst();
  if (!entry) return undefined;
  if (isImported(mode, entry)) return refuse('owned_by_wiw');

  await tx.deleteFrom('availability').where('id', '=', id).execute();

  return undefined;
}

function readTimes(form: AvailabilityForm, zone: string, now: Date): Times | Refusal {
  const { from, until, lastDay } = form;
  const weekdays = listWeekdays(1).filter(({ number }) => form.weekdays?.includes(number));

  const start = form.firstDay ?? (weekdays.length > 0 ? dayAt(now, zone) : undefined);
  if (!start) return refuse('no_days');
  if (from && from === until) return refuse('no_length');

  const waits = weekdays.map(({ number }) => (number - weekdayOf(start) + 7) % 7);
  const firstDay = addDays(start, waits.length > 0 ? Math.min(...waits) : 0);
  if (lastDay && lastDay < firstDay) return refuse(lastDay < start ? 'backwards' : 'no_days');

  const isOvernight = from && until && until < from && until !== '00:00';
  const isOneStretch = weekdays.length === 0 && (!lastDay || lastDay === firstDay || (!from && !until));
  const endDay = isOvernight ? addDays(firstDay, 1) : (isOneStretch && lastDay) || firstDay;
  const { starts_at, ends_at } = readPeriod({ firstDay, lastDay: endDay, from, until }, zone);

  const codes = weekdays.map(({ name }) => name.slice(0, 2).toUpperCase());
  const recurrence = isOneStretch
    ? ''
    : codes.length > 0
      ? `FREQ=WEEKLY;BYDAY=${codes.join(',')}`
      : 'FREQ=DAILY';
  const repeats_until_at =
    recurrence && lastDay ? before(startOfDay(addDays(lastDay, 1), zone), SECOND) : null;

  const endsAt = recurrence ? repeats_until_at : ends_at;
  if (endsAt && endsAt <= now) return refuse('in_past');
  if (ends_at <= starts_at) return refuse('no_length');

  return { starts_at, ends_at, recurrence, repeats_until_at };
}
