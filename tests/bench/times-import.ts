import { sql } from 'kysely';
import type { Db } from '@/db/client';
import { migrate } from '@/db/migrate';
import { transact } from '@/db/transact';
import type { JobRun } from '@/lib/jobs/job-run';
import { readFullSettings } from '@/lib/settings/settings';
import { BREAKS_PATH } from '@/lib/wheniwork/mirror/breaks';
import { times } from '@/lib/wheniwork/mirror/entities/timekeeping';
import { scanEntities } from '@/lib/wheniwork/scans/scan-entities';
import { scanWhenFree } from '@/lib/wheniwork/scans/scan-when-free';
import { wire } from '@/lib/wiring';
import type { TestDatabase } from '@/tests/support/database';
import type { BenchCompany } from './company';
import { against, duration, ensure, report, timed } from './measure';
import { AS_A_SCAN, count, parsingTime } from './scans';

const TABLES = ['wiw_times', 'wiw_punches', 'time_entries', 'punches'];

export async function benchTimesImport(company: BenchCompany) {
  const connect = ({ db, url }: TestDatabase) =>
    wire(readFullSettings({ ...company.env, DATABASE_URL: url }), db).wiw!;

  const scratch = await company.store.copyDatabase(`shifts_${company.size}`, async (empty) => {
    await migrate(empty.db);
    await scanWhenFree(connect(empty), 'shifts');
  });

  try {
    const { db } = scratch;
    await migrate(db);

    const { job, stages, requests } = meterStages(company);
    await scanEntities(connect(scratch), job);

    for (const table of TABLES)
      ensure((await count(db, table)) === (await count(company.db, table)), `the import left out ${table}`);

    const parsing = await parsingTime(company, requests, [times.path, BREAKS_PATH]);
    const { inserts, clocking } = await timePlainWrites(db);

    const own = stages.get(times.label)!;
    const all = [...stages.values()].reduce((sum, milliseconds) => sum + milliseconds);

    report(company, 'First import of times', against(own, parsing + inserts));
    report(
      company,
      "The same, if the baseline updates the shifts' clocking",
      against(own, parsing + inserts + clocking),
    );
    report(
      company,
      'First entity scan',
      `${duration(all)}, of which closings ${duration(stages.get('closings')!)}`,
    );
  } finally {
    await scratch.drop();
  }
}

/** A job that adds up each stage's time, less the simulator's processor time. */
function meterStages({ ask }: BenchCompany) {
  const stages = new Map<string, number>();
  const requests: { path: string; query: object }[] = [];

  const job: JobRun = {
    key: 'bench',

    async step(name, work) {
      const [stage, before, start] = [name.replace(/ \d+$/, ''), await ask('meter'), performance.now()];
      const result = await work();
      const [milliseconds, after] = [performance.now() - start, await ask('meter')];

      stages.set(stage, (stages.get(stage) ?? 0) + milliseconds - (after.busy - before.busy));
      requests.push(...after.requests);

      return result;
    },
  };

  return { job, stages, requests };
}

/** Takes the import back, and times writing the same rows again with their triggers and indexes. */
async function timePlainWrites(db: Db) {
  await sql
    .raw(`
      ${TABLES.map((table) => `create unlogged table kept_${table} as table ${table};`).join('')}
      create unlogged table kept_shifts as
        select id, status, clocked_in_at, clocked_out_at from shifts where clocked_in_at is not null;
      alter table audits disable trigger append_only;
      set local session_replication_role = replica;
      truncate ${TABLES.join()}, closings, audits, audit_fields cascade;
      update shifts set clocked_in_at = null, clocked_out_at = null where clocked_in_at is not null
    `)
    .execute(db);
  await sql`vacuum shifts`.execute(db);

  const timeAsScan = (statements: string) =>
    timed(() => transact(db, AS_A_SCAN, (tx) => sql.raw(statements).execute(tx)));

  return {
    inserts: await timeAsScan(
      TABLES.map((table) => `insert into ${table} overriding system value table kept_${table}`).join(';'),
    ),
    clocking: await timeAsScan(`
      update shifts set status = kept.status, clocked_in_at = kept.clocked_in_at, clocked_out_at = kept.clocked_out_at
      from kept_shifts kept where kept.id = shifts.id
    `),
  };
}
