import { sql, type Updateable } from 'kysely';
import type { Db } from '@/db/client';
import { secondsFromNow } from '@/db/clock';
import { type Tx, transact } from '@/db/transact';
import type { ScanRuns } from '@/db/types';
import { PlainError } from '@/lib/plain-error';
import { SECOND } from '@/lib/time/spans';
import { WHEN_I_WORK } from '../actor';
import type { WiwApi } from '../api/client';
import type { Connection } from '../connection';
import { ingest } from '../mirror/ingest';
import type { Reading } from '../mirror/reading';
import type { ScanRun, Skip } from './runs';
import { withoutSideLoads } from './side-loads';
import { LEASE_SECONDS } from './turn';

/** `seen` counts records that were seen and are in none of the readings. */
type Checkpoint = Pick<
  Updateable<ScanRuns>,
  'bookmark' | 'progress' | 'seen' | 'times_read' | 'times_current_at'
>;

/** A run in progress: what its stages read and write with. */
export interface Scan {
  db: Db;
  api: WiwApi;
  /** Nothing earlier than this is read. */
  beginning: Date;
  horizonMs?: number;
  /** The run as it stood when this step began. */
  run: ScanRun;
  /** A transaction as `when-i-work`. It fails with `Overtaken` if the run has lost its lease. */
  write<T>(work: (tx: Tx) => Promise<T>): Promise<T>;
  /** Ingests readings, counts what they changed and notes how far the run has got, all or nothing. */
  keep(readings: Reading[], checkpoint?: Checkpoint): Promise<void>;
  skip(skip: Skip): Promise<void>;
}

/** A step ends after this long, so that an engine which calls it over HTTP does not time out. */
export const STEP_TIME = 20 * SECOND;

export class Overtaken extends PlainError {}

export function openScan({ db, client, settings }: Connection, run: ScanRun): Scan {
  const origin = { actor: WHEN_I_WORK, source: 'scan', request: { id: `scan-${run.id}` } } as const;
  let uncounted = 0;

  const api = client('background', () => {
    uncounted += 1;
  });

  function write<T>(work: (tx: Tx) => Promise<T>): Promise<T> {
    return transact(db, origin, async (tx) => {
      const requests = uncounted;
      uncounted = 0;

      // The row stays locked to the end, so the lease cannot be lost while the work is being done.
      const renewed = await tx
        .updateTable('scan_runs')
        .set((eb) => ({
          lease_until: secondsFromNow(LEASE_SECONDS),
          requests: eb('requests', '+', requests),
        }))
        .where('id', '=', run.id)
        .where('state', '=', 'running')
        .executeTakeFirst();
      if (renewed.numUpdatedRows === 0n) throw new Overtaken('Another scan took over.');

      return work(tx);
    });
  }

  return {
    db,
    run,
    beginning: settings.scanFrom,
    horizonMs: settings.scanHorizonMs,
    write,
    api: withoutSideLoads(db, api),
    keep: (readings, checkpoint) => write((tx) => keep(tx, run.id, readings, checkpoint)),
    skip: (skip) => write((tx) => noteSkips(tx, run.id, [skip])),
  };
}

async function keep(tx: Tx, runId: number, readings: Reading[], checkpoint?: Checkpoint): Promise<void> {
  const changes = await ingest(tx, readings);

  const seen = readings.reduce((sum, reading) => sum + reading.rows.length, checkpoint?.seen ?? 0);
  const count = (event: string): number => changes.filter((change) => change.event === event).length;

  await tx
    .updateTable('scan_runs')
    .set((eb) => ({
      ...checkpoint,
      seen: eb('seen', '+', seen),
      created: eb('created', '+', count('created')),
      updated: eb('updated', '+', count('updated')),
      deleted: eb('deleted', '+', count('deleted')),
    }))
    .where('id', '=', runId)
    .execute();

  const skips = readings
    .flatMap((reading) => [reading, reading.parts ?? []].flat())
    .flatMap(({ entity, unreadable }) =>
      unreadable.map(({ id, reason }) => ({ table_name: entity.table, record_id: id, reason })),
    );
  await noteSkips(tx, runId, skips);
}

async function noteSkips(tx: Tx, runId: number, skips: Skip[]): Promise<void> {
  if (skips.length === 0) return;

  await sql`
    insert into scan_skips (run_id, table_name, record_id, reason)
    select ${runId}, table_name, record_id, reason
    from json_populate_recordset(null::scan_skips, ${JSON.stringify(skips)})
    on conflict do nothing
  `.execute(tx);
}
