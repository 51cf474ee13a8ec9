import { type Selectable, sql } from 'kysely';
import type { Db } from '@/db/client';
import type { DB, ScanKind, ScanRuns } from '@/db/types';
import { groupBy } from '@/lib/records';
import { parseId } from '@/lib/requests/ids';
import type { OutsideHistory, RecordKind } from './kinds';
import type { AuditRow } from './rows';

/** A copy of one kind of When I Work's records. */
export type MirrorTable = { [T in keyof DB]: DB[T] extends { synced_at: unknown } ? T : never }[keyof DB];

const NOUNS: Record<MirrorTable, string> = {
  wiw_shifts: 'shift',
  wiw_accounts: 'account detail',
  wiw_locations: 'schedule',
  wiw_positions: 'position',
  wiw_sites: 'job site',
  wiw_users: 'user',
  wiw_blocks: 'shift template',
  wiw_templates: 'schedule template',
  wiw_annotations: 'annotation',
  wiw_availability_events: 'availability event',
  wiw_request_types: 'time-off type',
  wiw_requests: 'time-off request',
  wiw_swaps: 'swap',
  wiw_openshift_approval_requests: 'open-shift approval request',
  wiw_payrolls: 'pay period',
  wiw_times: 'time',
  wiw_template_shifts: 'shift of schedule template',
  wiw_punches: 'punch',
};

const references: RecordKind['references'] = {
  user_id: ['people', 'wiw_id'],
  creator_id: ['people', 'wiw_id'],
  linked_users: ['people', 'wiw_id'],
  site_id: ['hospitals', 'wiw_id'],
  location_id: ['regions', 'wiw_id'],
  locations: ['regions', 'wiw_id'],
  position_id: ['positions', 'wiw_id'],
  positions: ['positions', 'wiw_id'],
};

const ABOUT: Partial<Record<MirrorTable, RecordKind['about']>> = {
  wiw_shifts: { table: 'shifts', key: 'wiw_id' },
  wiw_users: { table: 'people', key: 'wiw_id' },
  wiw_sites: { table: 'hospitals', key: 'wiw_id' },
  wiw_times: { table: 'time_entries', key: 'wiw_id' },
  wiw_punches: { table: 'time_entries', key: 'wiw_id', column: 'time_id' },
  wiw_requests: { table: 'people', key: 'wiw_id', column: 'user_id' },
};

/** How the mirror's rows read in the audit trail. It is core code, since the trail outlasts the integration. */
export const mirrorHistory: OutsideHistory = {
  kinds: (Object.keys(NOUNS) as MirrorTable[]).map((table) => ({
    table,
    noun: `When I Work ${NOUNS[table]}`,
    about: ABOUT[table],
    references,
    isEcho: true,
  })),

  async unseenSince(db, rows) {
    const found = groupBy(
      rows.filter((row) => row.source === 'scan'),
      (row) => row.transaction_id,
    );

    const lists = [...found.values()].map(async (group) => {
      const lastRead = await loadLastReadings(db, group[0]?.created_at ?? new Date());
      const finder = await findRun(db, group[0]?.request_id);

      return group.map((row) => [row.id, lastRead(listScansThatShow(row, finder))] as const);
    });

    return new Map((await Promise.all(lists)).flat());
  },
};

type Run = Pick<Selectable<ScanRuns>, 'kind' | 'times_read'>;

/** "all times" is an entity scan that read more of them than the recent and the changed. */
type Read = ScanKind | 'all times';

/** The scans that would have shown this change, had it been made by then. */
function listScansThatShow({ table_name, old_values, event }: AuditRow, finder?: Run): Read[] {
  const fields = event === 'updated' ? Object.keys(old_values ?? {}) : [];

  // A shift's clocking comes from times, which the shift scan does not read.
  const isClocking = fields.some((field) => field.startsWith('clocked_')) && !fields.includes('doctor_id');

  if (isClocking || /^(time_entries|wiw_times|(wiw_)?punches)$/.test(table_name))
    return finder?.kind === 'entities' && finder.times_read !== 'changes' ? ['all times'] : ['entities'];

  if (/^(wiw_)?shifts$/.test(table_name)) {
    const wasOpen = old_values?.doctor_id === null || old_values?.user_id === 0;

    // What another scan had to find may be outside the open-shift scan's range: a draft, or far ahead.
    return wasOpen && finder?.kind === 'open' ? ['shifts', 'open'] : ['shifts'];
  }

  return /^(people|hospitals|regions|(wiw_)?positions|wiw_(users|sites|locations))$/.test(table_name)
    ? ['shifts', 'entities']
    : ['entities'];
}

function findRun(db: Db, requestId?: string | null): Promise<Run | undefined> {
  const runId = parseId(requestId?.replace(/^scan-/, '')) ?? 0;

  return db.selectFrom('scan_runs').select(['kind', 'times_read']).where('id', '=', runId).executeTakeFirst();
}

async function loadLastReadings(db: Db, at: Date): Promise<(reads: Read[]) => Date | null> {
  const { rows } = await sql<{ read: Read; started_at: Date }>`
    select read, run.started_at
    from (
      select kind::text, kind from unnest(enum_range(null::scan_kind)) kind union all select 'all times', 'entities'
    ) reads (read, kind), lateral (
      select started_at from scan_runs
      where scan_runs.kind = reads.kind and state in ('done', 'held') and finished_at < ${at}
        and (read <> 'all times' or times_read is distinct from 'changes')
      order by finished_at desc limit 1
    ) run
    order by run.started_at desc
  `.execute(db);

  return (reads) => rows.find((row) => reads.includes(row.read))?.started_at ?? null;
}
