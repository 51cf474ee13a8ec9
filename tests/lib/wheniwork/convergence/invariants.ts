import { sql } from 'kysely';
import { expect } from 'vitest';
import { computeStatus } from '@/lib/shifts/status';
import type { Company } from '@/tests/support/company';
import type { Office } from './office';

type Values = Record<string, unknown>;

const byId = <T extends { id: number }>(rows: T[]) => rows.toSorted((a, b) => a.id - b.id);
const inWholeSeconds = (at: number | null) => (at === null ? null : new Date(Math.floor(at / 1000) * 1000));

export async function expectMirrorToEqualWiw({ db, account }: Company) {
  expect(await db.selectFrom('wiw_shifts').selectAll().orderBy('id').execute()).toMatchObject(
    byId(account.shifts).map(({ id, user_id, instances, published, notes, ...shift }) => ({
      ...{ id, user_id, instances, published, notes },
      start_time: new Date(shift.start_time),
      end_time: new Date(shift.end_time),
      notified_at: inWholeSeconds(shift.notified_at),
    })),
  );

  expect(await db.selectFrom('wiw_users').select(['id', 'last_name']).orderBy('id').execute()).toEqual(
    byId(account.users).map(({ id, last_name }) => ({ id, last_name })),
  );
}

export async function expectCoreToAgreeWithMirror({ db }: Company) {
  const mirrored = await db.selectFrom('wiw_shifts').selectAll().orderBy('id').execute();
  const shifts = await db
    .selectFrom('shifts')
    .leftJoin('people', 'people.id', 'shifts.doctor_id')
    .selectAll('shifts')
    .select('people.wiw_id as user_id')
    .orderBy('shifts.wiw_id')
    .execute();

  expect(shifts.filter((shift) => !shift.cancelled_at)).toMatchObject(
    mirrored.map((row) => ({
      wiw_id: row.id,
      user_id: row.user_id || null,
      starts_at: row.start_time,
      ends_at: row.end_time,
      places: row.instances,
      notes: row.notes,
      is_published: row.published,
      missing_since: null,
    })),
  );
  expect(shifts.map((shift) => shift.status)).toEqual(
    shifts.map((shift) => computeStatus(shift, new Date())),
  );
}

/** A doctor has as many places of a piece of work as Locum confirmed, give or take what the office did to them. */
export async function expectNoTakeLostOrDoubled(
  { db, account }: Company,
  { locumDoctors, disturbed }: Office,
) {
  const takes = await db
    .selectFrom('takes')
    .innerJoin('people', 'people.id', 'takes.doctor_id')
    .leftJoin('shifts', 'shifts.id', 'takes.taken_shift_id')
    .select(['state', 'people.wiw_id as user_id', 'shifts.wiw_id'])
    .execute();
  expect(takes.filter(({ state }) => state !== 'taken' && state !== 'refused')).toEqual([]);

  const workOf = new Map(
    [...account.shifts, ...account.deletedShifts].map((row) => [row.id, row.shiftchain_key]),
  );

  for (const work of new Set(workOf.values())) {
    for (const { id } of locumDoctors) {
      const isHers = (row: { user_id: number; shiftchain_key: string }) =>
        row.user_id === id && row.shiftchain_key === work;

      const hers = takes.filter((take) => take.user_id === id && workOf.get(take.wiw_id ?? 0) === work);
      const confirmed = new Set(hers.map((take) => take.wiw_id)).size;
      const held = account.shifts.filter(isHers).length;

      const words = `${id} has ${held} places of ${work}, and ${confirmed} were confirmed`;
      expect(confirmed - held, words).toBeLessThanOrEqual(disturbed.filter(isHers).length);
      expect(held - confirmed, words).toBeLessThanOrEqual(disturbed.filter(isHers).length);
    }
  }
}

export async function expectAuditsToReplay({ db }: Company) {
  const tables = new Map<string, Map<number, Values>>();

  for (const audit of await db.selectFrom('audits').selectAll().orderBy('id').execute()) {
    const records = tables.get(audit.table_name) ?? new Map<number, Values>();
    tables.set(audit.table_name, records);

    const before = records.get(audit.record_id);
    if (audit.event === 'created') expect(before).toBeUndefined();
    else expect(before).toMatchObject(audit.old_values as Values);

    if (audit.event === 'deleted') records.delete(audit.record_id);
    else records.set(audit.record_id, { ...before, ...(audit.new_values as Values) });
  }

  await db.transaction().execute(async (tx) => {
    await sql`set local timezone = 'UTC'`.execute(tx);

    for (const [table, records] of tables) {
      const { rows } = await sql<{ present: Values }>`
        select to_jsonb(stored) as present from ${sql.table(table)} stored order by id
      `.execute(tx);

      const replayed = [...records].sort(([a], [b]) => a - b).map(([, values]) => values);
      expect(
        rows.map((row) => row.present),
        table,
      ).toMatchObject(replayed);
    }
  });
}
