import { randomUUID } from 'node:crypto';
import type { Db } from '@/db/client';
import { findPersonFeed, issueFeed } from '@/lib/calendar/feeds';
import { stampRequest } from '@/lib/doctor-requests/answer/lock-request';
import { combineTerms } from '@/lib/doctor-requests/request';
import { getPayRules } from '@/lib/payroll/rules';
import { writeShiftItem } from '@/lib/shifts/desk/item';
import type { ShiftFacts } from '@/lib/shifts/save';
import { type Shift, termsOf } from '@/lib/shifts/shift';
import { addDays } from '@/lib/time/days';
import { after, before, HOUR } from '@/lib/time/spans';
import { parseInstant } from '@/lib/time/zones';
import { writeEntryItem } from '@/lib/time-clock/office/revise';
import { insertEntry } from '@/lib/time-clock/save';
import { asSystem, insertDoctor, insertHospital, insertNamed, insertShift } from '../support/records';

const ZONE = 'America/Phoenix';

export type Cast = Awaited<ReturnType<typeof insertCast>>;

/** Only the first doctor holds the position, so a shift that needs it was never offered to anyone else. */
export async function insertCast(db: Db) {
  const hospital = await insertHospital(db, { name: 'Alder Animal Hospital', time_zone: ZONE });
  const otherHospital = await insertHospital(db, { name: 'Birch Pet Clinic', time_zone: ZONE });
  const surgery = await insertNamed(db, 'positions', 'Surgery');

  const staff = (name: string, fields: object) => insertDoctor(db, { name, is_doctor: false, ...fields });

  return {
    hospital,
    otherHospital,
    surgery,
    doctor: await insertDoctor(db, { name: 'Ada Quill', position_ids: [surgery] }),
    otherDoctor: await insertDoctor(db, { name: 'Bo Reed' }),
    manager: await staff('Max Marsh', { managed_hospital_ids: [hospital.id] }),
    otherManager: await staff('Nia North', { managed_hospital_ids: [otherHospital.id] }),
    admin: await staff('Olive Office', { is_admin: true, email: 'admin@example.com' }),
  };
}

let daysUsed = 3;

/** Fills in each `{name}` with a new record, on days of its own, so that no row of the table depends on another. */
export async function withRecords(db: Db, cast: Cast, text: string) {
  const makers: Record<string, () => unknown> = makersOf(db, cast, daysUsed++);
  let filled = text;

  for (const [mark, name = ''] of new Map(Array.from(text.matchAll(/\{(\w+)\}/g), ([a, b]) => [a, b]))) {
    filled = filled.replaceAll(mark, String(await makers[name]!()));
  }

  return filled;
}

function makersOf(db: Db, { doctor, otherDoctor, hospital, otherHospital, surgery }: Cast, days: number) {
  const now = new Date();
  const today = now.toISOString().slice(0, 10);
  const [pastDay, freeDay] = [addDays(today, -days), addDays(today, days)];
  const [past, future] = [parseInstant(`${pastDay}T08:00`, ZONE)!, parseInstant(`${freeDay}T08:00`, ZONE)!];

  const shift = (fields: Partial<ShiftFacts>) =>
    insertShift(db, { hospital_id: hospital.id, position_id: surgery, starts_at: future, ...fields });
  const held = (starts_at: Date) => shift({ starts_at, doctor_id: doctor.id, assigned_at: new Date(0) });

  async function entry(ends_at: Date | null = after(past, 8 * HOUR)) {
    const facts = { doctor_id: doctor.id, shift_id: (await held(past)).id, starts_at: past, ends_at };

    return asSystem(db, (tx) => insertEntry(tx, { ...facts, source: 'punch', missed_at: now }));
  }

  let offer: ReturnType<typeof shift> | undefined;
  const theOffer = () => (offer ??= shift({}));
  // The one or two shifts of a doctor's request, in the order in which the row names them.
  const inRequest: Shift[] = [];
  const othersShift = { doctor_id: otherDoctor.id, hospital_id: otherHospital.id };
  async function addToRequest(fields: Partial<ShiftFacts>) {
    const added = await shift({ ...fields, assigned_at: fields.doctor_id ? new Date(0) : null });
    inRequest.push(added);

    return added.id;
  }

  const idOf = async (record: Promise<{ id: number } | undefined>) => (await record)?.id;

  return {
    now: () => now.getTime(),
    uuid: randomUUID,
    icon: () => '192.png',
    pastDay: () => pastDay,
    freeDay: () => freeDay,
    doctor: () => doctor.id,
    otherDoctor: () => otherDoctor.id,
    hospital: () => hospital.id,
    otherHospital: () => otherHospital.id,

    draft: () => idOf(shift({ is_published: false })),
    draftItem: async () => writeShiftItem(await shift({ is_published: false })),
    openShift: () => idOf(shift({ position_id: null })),
    offer: () => idOf(theOffer()),
    offerTerms: async () => termsOf(await theOffer()),
    heldShift: () => idOf(held(future)),
    heldItem: async () => writeShiftItem(await held(future)),
    runningShift: () => idOf(held(before(now, HOUR))),
    pastShift: () => idOf(held(past)),

    shiftToBidOn: () => addToRequest({ needs_approval: true }),
    shiftToGive: () => addToRequest({ doctor_id: doctor.id, position_id: null }),
    shiftToGet: () => addToRequest({ ...othersShift, starts_at: after(future, HOUR) }),
    ownTerms: () => combineTerms(...inRequest),

    async offerToDoctor() {
      const shift_id = await addToRequest(othersShift);
      const offered = {
        doctor_id: otherDoctor.id,
        shift_id,
        offered_to: [doctor.id],
        terms: combineTerms(...inRequest),
      };

      return idOf(
        db
          .insertInto('requests')
          .values({ kind: 'offer', ...offered })
          .returning('id')
          .executeTakeFirst(),
      );
    },

    ownRequest() {
      const asked = {
        doctor_id: doctor.id,
        starts_at: future,
        ends_at: after(future, HOUR),
        time_zone: ZONE,
      };

      return idOf(
        db
          .insertInto('requests')
          .values({ kind: 'time_off', ...asked })
          .returning('id')
          .executeTakeFirst(),
      );
    },

    entry: () => idOf(entry()),
    entryItem: async () => writeEntryItem(await entry()),
    forgottenEntry: () => idOf(entry(null)),

    async correction() {
      const asked = { doctor_id: doctor.id, entry_id: (await entry()).id, reason: 'I left later' };

      return idOf(db.insertInto('corrections').values(asked).returning('id').executeTakeFirst());
    },

    async proposal() {
      const times = { starts_at: past, ends_at: after(past, 8 * HOUR) };
      const asked = {
        ...times,
        doctor_id: doctor.id,
        shift_id: (await held(past)).id,
        reason: 'I was there',
      };

      return idOf(db.insertInto('corrections').values(asked).returning('id').executeTakeFirst());
    },

    async inboxItem() {
      const span = { starts_at: future, ends_at: after(future, HOUR) };
      const request = await db
        .insertInto('requests')
        .values({ kind: 'time_off', doctor_id: doctor.id, ...span })
        .returningAll()
        .executeTakeFirstOrThrow();

      return `${request.id}:${stampRequest({ request, doctor, zone: ZONE })}`;
    },

    async closing() {
      const week = {
        first_day: '2019-01-07',
        last_day: '2019-01-13',
        rules: JSON.stringify(await getPayRules(db)),
      };

      return idOf(db.insertInto('closings').values(week).returning('id').executeTakeFirst());
    },

    credential() {
      const held = {
        doctor_id: doctor.id,
        state: 'AZ',
        number: 'BQ1',
        valid_from: pastDay,
        valid_through: freeDay,
      };

      return idOf(
        db
          .insertInto('credentials')
          .values({ kind: 'dea', ...held })
          .returning('id')
          .executeTakeFirst(),
      );
    },

    timeOff() {
      const period = { doctor_id: doctor.id, starts_at: future, ends_at: after(future, HOUR) };

      return idOf(db.insertInto('time_off').values(period).returning('id').executeTakeFirst());
    },

    async feed() {
      const feed =
        (await findPersonFeed(db, doctor.id)) ?? (await asSystem(db, (tx) => issueFeed(tx, doctor.id)));

      return `${feed.token}.ics`;
    },
  };
}
