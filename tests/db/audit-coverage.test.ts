import { sql } from 'kysely';
import { expect, test } from 'vitest';
import type { Db } from '@/db/client';
import { aDatabase } from '@/tests/support/fixtures';

/** Tables, `table.column`s, and `wiw_*.column`s that the audit trail leaves out, each with its reason. */
const EXEMPT: Record<string, string> = {
  audits: 'It is the trail.',
  audit_fields: 'An index of the trail.',
  kysely_migration: "The migrator's bookkeeping.",
  kysely_migration_lock: "The migrator's bookkeeping.",
  sessions: 'Holds secrets.',
  sign_in_links: 'Holds secrets.',
  web_push_devices: 'Holds secrets.',
  rate_limits: 'Counters that last minutes.',
  scan_runs: 'A log in its own right.',
  scan_skips: "Part of a scan's log.",
  request_budget: 'Counters that last a minute.',
  outbox: 'A log in its own right. The changes that it tells of are audited.',
  alerts: 'Only remembers that a mail has been sent.',
  feature_uses: 'Looking at a page is no change.',
  wiw_checks: 'A log in its own right.',
  parity_runs: 'A log in its own right.',
  parity_differences: "Part of a comparison's log. Each repair is audited.",
  wiw_hints: 'A work list. What comes of reading each record is audited.',
  wiw_tombstones: 'The deletion itself is audited.',
  wiw_doubtful_notices: 'A work list. The approval that comes of it is audited.',
  closed_lines: 'Written once, by a closing that is audited, and never changed.',
  offer_changes: 'A work list. The changes that it points to are audited.',
  known_shifts: 'Only remembers who need not be told of a shift.',
  listed_notices:
    'A log in its own right. The changes that it tells of are audited, and reading is no change.',
  imported_shifts: 'Only remembers what an import did, to undo it and not to repeat it. That is audited.',
  late_changes: 'A work list. The changes that it points to are audited.',

  'wiw_*.synced_at': 'Every scan stamps it.',
  'wiw_*.updated_at': 'Moves with every other field.',
  'wiw_shifts.digest': 'Only spares a scan from reading the shift again.',
  'wiw_times.breaks_known_at': 'Reading a list is no change.',
  'time_entries.typed_starts_at': 'Remembers a change that was audited when it was made.',
  'time_entries.typed_ends_at': 'Remembers a change that was audited when it was made.',
  'time_entries.overruled_punch_ids': 'Remembers a change that was audited when it was made.',
  'time_entries.approved_scheduled_break': "A copy of the shift's, made with an approval that is audited.",
  'time_entries.is_approved_here': 'Remembers a change that was audited when it was made.',
  'shifts.revision': 'Moves with the fields that a calendar shows.',
  'shifts.revised_at': 'Moves with the fields that a calendar shows.',
  'calendar_feeds.token': 'A secret. Resetting it changes issued_at.',
  'calendar_feeds.fetched_at': 'Fetching a feed is no change.',
  'calendar_feeds.fetched_by': 'Fetching a feed is no change.',
  'calendar_feeds.fetched_etag': 'Fetching a feed is no change.',
  'saved_searches.near': "Where a doctor's phone was, which is not the office's business.",
  'requests.terms': "A fingerprint of its shifts' fields, which are audited.",
  'takes.unrelated_shift_ids': 'Only says where not to look.',
  'takes.check_at': 'Only says when to look again.',
  'held_deletions.run_id': 'Every scan that finds the same records missing rewrites it.',
  'held_deletions.out_of': 'Every scan that finds the same records missing rewrites it.',
  'held_deletions.record_ids': 'May hold every id there is. Each deletion is audited when it happens.',
};

test('every table and column is audited or listed as exempt', async () => {
  const { db } = await aDatabase();

  expect((await unaudited(db)).filter(isUnlisted)).toEqual([]);
});

test('every exemption names something that exists and is not audited', async () => {
  const { db } = await aDatabase();
  const needed = (await unaudited(db)).flatMap(spellingsOf);

  expect(Object.keys(EXEMPT).filter((name) => !needed.includes(name))).toEqual([]);
});

test('the check notices a new table, a new column and a trigger that is off, until they are audited', async () => {
  const { db } = await aDatabase();
  const before = await unaudited(db);
  const noticed = async () =>
    (await unaudited(db)).filter((name) => !before.includes(name) && isUnlisted(name));

  await sql`
    create table kennels (id bigint primary key);
    alter table regions add column motto text;
    alter table positions disable trigger audit_deletes;
  `.execute(db);
  expect(await noticed()).toEqual(['kennels', 'positions', 'regions.motto']);

  await sql`
    call audit_table('kennels');
    call audit_table('regions');
    alter table positions enable trigger audit_deletes;
  `.execute(db);
  expect(await noticed()).toEqual([]);
});

function isUnlisted(name: string) {
  return !spellingsOf(name).some((spelling) => spelling in EXEMPT);
}

function spellingsOf(name: string) {
  return [name, name.replace(/^wiw_\w+\./, 'wiw_*.')];
}

/** The tables that lack one of the triggers, and the columns that the others' update trigger does not watch. */
async function unaudited(db: Db) {
  const { rows } = await sql<{ name: string }>`
    with tables as (
      select oid, relname, (
        select count(*) = 4 from pg_trigger
        where tgrelid = pg_class.oid and tgenabled in ('O', 'A')
          and tgname in ('audit_inserts', 'audit_update', 'audit_deletes', 'no_truncate')
      ) as is_audited
      from pg_class
      where relnamespace = 'public'::regnamespace and relkind in ('r', 'p')
    )
    select relname::text as name from tables where not is_audited
    union all
    select relname || '.' || attname
    from tables
    join pg_attribute on attrelid = tables.oid and attnum > 0 and not attisdropped
    join pg_trigger on tgrelid = tables.oid and tgname = 'audit_update'
    where is_audited and attnum <> all (tgattr::int2[])
  `.execute(db);

  return rows.map((row) => row.name).sort();
}
