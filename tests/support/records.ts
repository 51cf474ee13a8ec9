import type { Insertable } from 'kysely';
import type { Db } from '@/db/client';
import { SYSTEM, type Tx, transact } from '@/db/transact';
import type { Hospitals, People } from '@/db/types';
import { createShifts, INITIAL_FACTS, type ShiftFacts } from '@/lib/shifts/save';
import { getShift, type Shift } from '@/lib/shifts/shift';
import { after, DAY, HOUR } from '@/lib/time/spans';

// Core records made directly, for tests that need no When I Work.

export function asSystem<T>(db: Db, work: (tx: Tx) => Promise<T>) {
  return transact(db, { actor: SYSTEM, source: 'command' }, work);
}

export function insertDoctor(db: Db, fields: Partial<Insertable<People>> = {}) {
  return db
    .insertInto('people')
    .values({ name: 'Robin Vale', is_doctor: true, ...fields })
    .returningAll()
    .executeTakeFirstOrThrow();
}

export function insertHospital(db: Db, fields: Insertable<Hospitals>) {
  return db.insertInto('hospitals').values(fields).returningAll().executeTakeFirstOrThrow();
}

export async function insertNamed(db: Db, table: 'regions' | 'positions', name: string) {
  return (await db.insertInto(table).values({ name }).returning('id').executeTakeFirstOrThrow()).id;
}

/** By default open to everyone: eight hours, two days from now. */
export function shiftFacts(fields: Partial<ShiftFacts> = {}): ShiftFacts {
  const starts_at = fields.starts_at ?? after(new Date(), 2 * DAY);

  return {
    wiw_id: null,
    doctor_id: null,
    hospital_id: null,
    region_id: null,
    position_id: null,
    starts_at,
    ends_at: after(starts_at, 8 * HOUR),
    break_minutes: 0,
    notes: '',
    places: 1,
    is_published: true,
    is_shared: false,
    needs_approval: false,
    offered_to: null,
    created_at: new Date(0),
    assigned_at: null,
    approved_at: null,
    cancelled_at: null,
    ...INITIAL_FACTS,
    ...fields,
  };
}

export async function insertShifts(db: Db, shifts: Partial<ShiftFacts>[], now = new Date()) {
  const created = await asSystem(db, (tx) =>
    createShifts(tx, shifts.map(shiftFacts), { now, isQuiet: true }),
  );

  return created.map((shift) => shift.id);
}

export async function insertShift(db: Db, fields: Partial<ShiftFacts> = {}): Promise<Shift> {
  const [id = 0] = await insertShifts(db, [fields]);

  return getShift(db, id);
}

export function auditsOf(db: Db, table: string) {
  return db.selectFrom('audits').selectAll().where('table_name', '=', table).orderBy('id').execute();
}
