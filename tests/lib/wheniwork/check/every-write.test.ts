import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { WRITES, type WriteKind } from '@/lib/wheniwork/api/writes';
import { aBareAccount, anAccount, KINDS, kindOf, matchFor } from './account';

const ROOT = join(import.meta.dirname, '../../../..');
const PRODUCT = ['app', 'cli', 'components', 'db', 'inngest', 'lib'];

/** The first row that depends on each kind. */
const ROWS: Record<WriteKind, string> = {
  'create shift': 'A shift can be created with its doctor and a break',
  'update shift': "A doctor's draft can be edited",
  'delete shift': "A doctor's shift can be deleted",
  publish: "A doctor's shift can be published",
  unpublish: "A doctor's shift can be unpublished",
  assign: 'A draft can be assigned',
  unassign: 'An opening that is given back keeps its terms',
  notify: 'Notifying marks a shift as notified',
  'clock in': 'A user can be punched in and out, with coordinates',
  'clock out': 'A user can be punched in and out, with coordinates',
  'create time': 'A time entry can be created',
  'update time': 'A time entry can be updated and approved',
  'delete time': 'A time entry can be deleted',
  'create break': 'A worked break can be added, by its times or its length',
  'delete break': 'A worked break can be deleted',
  'create time off': 'Time off can be created for a doctor',
  'decide time off': 'Time off can be cancelled',
  'delete time off': 'Cancelled time off can be deleted',
};

test('the writing check sends every kind of write, with every field', async () => {
  const { check, wiw } = await anAccount();
  await check();

  const neverSent = KINDS.flatMap((kind) => {
    const bodies = wiw.requests.filter((request) => kindOf(request) === kind).map(({ body }) => body ?? {});
    if (bodies.length === 0) return [kind];

    const sent = bodies.flatMap(Object.keys);

    return WRITES[kind].fields.filter((field) => !sent.includes(field)).map((field) => `${kind}: ${field}`);
  });

  expect(neverSent).toEqual([]);
});

test('sendWrite is the only caller of api.write', () => {
  // Scans and streams have a `write` too. The client's is known by its object, or by an HTTP method coming first.
  const call =
    /(\bapi|\bclient\([^)]*\))\s*\??\.\s*write\b(?!`)|\bwrite\(\s*(['"`](POST|PUT|DELETE)|method,)/i;

  const callers = PRODUCT.flatMap((folder) =>
    readdirSync(join(ROOT, folder), { recursive: true, encoding: 'utf8' }).map(
      (name) => `${folder}/${name.replaceAll('\\', '/')}`,
    ),
  )
    .filter((file) => /\.(tsx?|mjs)$/.test(file) && file !== 'lib/wheniwork/api/client.ts')
    .filter((file) => call.test(readFileSync(join(ROOT, file), 'utf8')));

  expect(callers).toEqual(['lib/wheniwork/api/writes.ts']);
});

describe.each(['no-effect', 'false-success'] as const)('a 200 that is a %s', (fault) => {
  test.each(KINDS)('fails the check for "%s"', async (kind) => {
    const { check, exposures, wiw } = await aBareAccount();
    wiw.faults.inject({ ...matchFor(kind), kind: fault, times: 1000 });

    expect((await check()).failures[0]).toBe(ROWS[kind]);
    expect(exposures).toEqual([]);
  });
});

test('a notice that does nothing is told from the one that publishing has just sent', async () => {
  const { check, wiw } = await aBareAccount({ publishNotifies: true });
  wiw.faults.inject({ ...matchFor('notify'), kind: 'no-effect' });

  expect((await check()).failures).toEqual([ROWS.notify]);
});
