import type { Tx } from '@/db/transact';
import type { Acting } from '@/lib/acting';
import type { Mode } from '@/lib/company/mode';
import { saveHospital } from '@/lib/hospitals/save-hospital';
import { addAdmin } from '@/lib/people/add-admin';
import type { Person } from '@/lib/people/person';
import { actorOf } from '@/lib/people/person';
import { savePerson } from '@/lib/people/save-person';
import { isRefusal, type Refusal } from '@/lib/refusal';
import { assignShift } from '@/lib/shifts/assign';
import { createDrafts } from '@/lib/shifts/create';
import type { Plan } from '@/lib/shifts/moves/plan';
import { publishShift } from '@/lib/shifts/publish';
import { getShift, termsOf } from '@/lib/shifts/shift';
import { takeShift } from '@/lib/shifts/take';
import { cutOver } from '@/lib/wheniwork/transition/cut-over';
import { catchUpDirectory, goBack } from '@/lib/wheniwork/transition/go-back';
import { listConditions } from '@/lib/wheniwork/transition/readiness';
import type { Company } from '@/tests/support/company';
import { ALDER, actAs, inHours } from '@/tests/support/working-day';

export type AdminActions = Awaited<ReturnType<typeof adminActions>>;

/** Eight hours, from this many hours from now. */
export function hoursFrom(hours: number) {
  return { starts_at: inHours(hours), ends_at: inHours(hours + 8) };
}

/** The same for the simulator. */
export function wiwHoursFrom(hours: number) {
  return { start_time: inHours(hours).getTime(), end_time: inHours(hours + 8).getTime() };
}

/** An admin at work in a company that has been scanned. A refusal fails the test. */
export async function adminActions(company: Company) {
  const { db, locum, write } = company;

  const admin = await write((tx) => addAdmin(tx, 'office@example.com', 'Olive Office'));
  const origin = { actor: actorOf(admin), source: 'app' } as const;

  const firstOf = async (table: 'hospitals' | 'regions' | 'positions') =>
    (await db.selectFrom(table).select('id').orderBy('id').executeTakeFirstOrThrow()).id;
  const usual = {
    hospital_id: await firstOf('hospitals'),
    region_id: await firstOf('regions'),
    position_id: await firstOf('positions'),
  };

  async function act<T>(work: (tx: Tx, acting: Acting) => Promise<T>) {
    const result = await actAs(company, admin, work);
    if (isRefusal(result)) throw new Error(result.message);

    return result as Exclude<T, Refusal>;
  }

  const assign = (shift: { id: number }, doctor: { id: number }) =>
    act((tx, acting) => assignShift(tx, acting, shift, doctor.id));

  async function draft(hours: number, plan?: Partial<Plan>) {
    const whole = { ...usual, ...hoursFrom(hours), break_minutes: 0, places: 1, notes: '', ...plan };

    return (await act((tx, acting) => createDrafts(tx, acting, [whole])))[0]!;
  }

  return {
    admin,
    origin,
    act,
    assign,
    draft,

    async offer(hours: number, plan?: Partial<Plan>) {
      const shift = await draft(hours, plan);

      return act((tx, acting) => publishShift(tx, acting, shift));
    },

    async take(doctor: Person, { id }: { id: number }) {
      const terms = termsOf(await getShift(db, id));

      return takeShift(await locum.takeContext(), { doctor, shiftId: id, terms });
    },

    addDoctor(name: string, email: string) {
      const standing = { is_admin: false, circle: null, managed_hospital_ids: [] };
      const skills = { region_ids: [usual.region_id], position_ids: [usual.position_id] };
      const profile = { name, email, is_active: true, is_doctor: true, ...skills };

      return act((tx, { mode }) => savePerson(tx, mode, null, { standing, profile }));
    },

    addHospital(name: string, is_active = true) {
      const site = { name, address: '', description: '', ...ALDER, is_active };

      return act((tx, acting) =>
        saveHospital(tx, acting, null, { site, chosenZone: null, radius_metres: null }),
      );
    },

    /** The titles of the conditions that stand in the way of a mode. */
    async unmetFor(mode: Mode) {
      const conditions = await listConditions(db, await locum.freshness(), await locum.mode(), mode);

      return conditions.filter(({ isMet }) => !isMet).map(({ title }) => title);
    },

    cutOver: (isForced = false) => cutOver(locum.wiw!, { origin, isForced }),
    goBack: () => goBack(db, origin, 'coexist').then(() => catchUpDirectory(locum.wiw!)),
  };
}

export function listPushes({ db }: Company) {
  return db
    .selectFrom('outbox')
    .select(['state', 'error'])
    .where('channel', '=', 'push')
    .where('state', 'in', ['waiting', 'parked'])
    .orderBy('id')
    .execute();
}

/** All that people have decided about shifts and time. */
export async function readWork({ db }: Company) {
  return {
    shifts: await db
      .selectFrom('shifts')
      .select(['id', 'doctor_id', 'hospital_id', 'starts_at', 'ends_at', 'break_minutes', 'places', 'notes'])
      .select(['is_published', 'cancelled_at'])
      .orderBy('id')
      .execute(),
    entries: await db
      .selectFrom('time_entries')
      .select(['id', 'doctor_id', 'shift_id', 'starts_at', 'ends_at', 'approved_at', 'deleted_at'])
      .orderBy('id')
      .execute(),
  };
}

export function writesTo({ wiw }: Company) {
  return wiw.requests.filter(({ method, path }) => method !== 'GET' && path.startsWith('/2/'));
}
