import { randomUUID } from 'node:crypto';
import { expect } from 'vitest';
import type { Db } from '@/db/client';
import { type Tx, transact } from '@/db/transact';
import { addUser } from '@/demo/wiw/builders';
import type { Acting } from '@/lib/acting';
import type { Mode } from '@/lib/company/mode';
import { actorOf, type Person } from '@/lib/people/person';
import { isRefusal, type Refusal } from '@/lib/refusal';
import { createDrafts } from '@/lib/shifts/create';
import type { Plan } from '@/lib/shifts/moves/plan';
import { publishShift } from '@/lib/shifts/publish';
import { getShift } from '@/lib/shifts/shift';
import { type CompanyOptions, openCompany } from './company';
import { insertDoctor } from './records';
import { inDays } from './wiw';

export type Act = <T>(work: (tx: Tx, acting: Acting) => Promise<T>) => Promise<T>;

/** Returns the function that runs a use case as one request from this person's screen. */
export function actingAs(db: Db, person: Person, mode: Mode = 'standalone', now?: Date): Act {
  return (work) =>
    transact(db, { actor: actorOf(person), source: 'app', request: { id: randomUUID() } }, (tx) =>
      work(tx, { mode, now: now ?? new Date() }),
    );
}

export function insertAdmin(db: Db, name = 'Olive Marsh') {
  return insertDoctor(db, { name, email: `${randomUUID()}@example.com`, is_doctor: false, is_admin: true });
}

/** The result of a step that a test only needs to have worked. */
export function accepted<T>(result: T): Exclude<T, Refusal> {
  if (isRefusal(result)) throw new Error(`Refused: ${result.message}`);

  return result as Exclude<T, Refusal>;
}

/** The refusal's code, or "done". */
export function outcomeOf(result: unknown) {
  return isRefusal(result) ? result.refused : 'done';
}

/** Eight hours with one place, this many days from now. */
export function planIn(days: number, fields: Partial<Plan> = {}): Plan {
  const { start_time, end_time } = inDays(days);

  return {
    hospital_id: null,
    region_id: null,
    position_id: null,
    starts_at: new Date(start_time),
    ends_at: new Date(end_time),
    break_minutes: 0,
    places: 1,
    notes: '',
    ...fields,
  };
}

export type Office = Awaited<ReturnType<typeof openOffice>>;

/** A scanned company with an admin and two doctors. Tests can share it, since each shift gets a day of its own. */
export async function openOffice(options: CompanyOptions = {}) {
  const env = { WIW_SCAN_FROM: new Date(inDays(-10).start_time).toISOString().slice(0, 10) };
  const company = await openCompany({ stage: 'off', env, ...options });
  const { account, db, deliver, personOf, scan, watchAudits } = company;

  const annUser = addUser(account, { first_name: 'Ann', last_name: 'Reyes' });
  const benUser = addUser(account, { first_name: 'Ben', last_name: 'Okafor' });
  await scan();

  const admin = await insertAdmin(db);
  const act = actingAs(db, admin, 'coexist');
  const firstOf = async (table: 'hospitals' | 'positions') =>
    (await db.selectFrom(table).select('id').orderBy('id').executeTakeFirstOrThrow()).id;
  const place = { hospital_id: await firstOf('hospitals'), position_id: await firstOf('positions') };
  let day = 1;

  /** Not delivered yet. */
  async function draft(fields: Partial<Plan> = {}) {
    day += 1;
    const plan = planIn(day, { ...place, ...fields });

    return accepted(await act((tx, acting) => createDrafts(tx, acting, [plan])))[0]!;
  }

  return {
    ...company,
    admin,
    act,
    ann: await personOf(annUser),
    ben: await personOf(benUser),
    draft,

    /** Published, and on both sides. */
    async openShift(fields: Partial<Plan> = {}) {
      const { id } = await draft(fields);
      await act((tx, acting) => publishShift(tx, acting, { id }));
      await deliver();

      return getShift(db, id);
    },

    /** The simulator's rows for a shift's day: more than one if it was split, or made twice. */
    rowsAt({ starts_at }: { starts_at: Date }) {
      return account.shifts.filter((row) => Math.abs(row.start_time - starts_at.getTime()) < 12 * 3_600_000);
    },

    undelivered() {
      return db
        .selectFrom('outbox')
        .selectAll()
        .where('channel', '=', 'push')
        .where('state', 'in', ['waiting', 'parked'])
        .orderBy('id')
        .execute();
    },

    /** Locum's live shifts are When I Work's, one for one, and a scan finds nothing to say. */
    async expectInStep() {
      const ours = await db
        .selectFrom('shifts')
        .leftJoin('people', 'people.id', 'doctor_id')
        .selectAll('shifts')
        .select('people.wiw_id as user_id')
        .where('cancelled_at', 'is', null)
        .orderBy('shifts.wiw_id')
        .execute();

      expect(
        ours.map((shift) => ({
          id: shift.wiw_id,
          user_id: shift.user_id ?? 0,
          start_time: shift.starts_at.getTime(),
          end_time: shift.ends_at.getTime(),
          break_time: shift.break_minutes / 60,
          instances: shift.places,
          notes: shift.notes,
          published: shift.is_published,
        })),
      ).toEqual(
        account.shifts
          .toSorted((a, b) => a.id - b.id)
          .map(({ id, user_id, start_time, end_time, break_time, instances, notes, published }) => {
            return { id, user_id, start_time, end_time, break_time, instances, notes, published };
          }),
      );

      const audits = await watchAudits();
      await scan();
      expect(await audits()).toEqual([]);
    },
  };
}
