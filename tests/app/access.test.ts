import { parse } from 'csv-parse/sync';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { signToken } from '@/lib/mail/unsubscribe/token';
import { getPerson } from '@/lib/people/person';
import { insertDoctor } from '../support/records';
import { ACTIONS, ADDRESSES, ROLES, type Role, type Rule } from './access-table';
import { builtActions, builtAddresses } from './build';
import { type Answer, type App, openApp } from './visit';

let app: App;

beforeAll(async () => {
  app = await openApp();
});

afterAll(() => app.close());

/** Those who are to be turned away go first, so that what they ask for could still be done. */
async function expectRule(rule: Rule, attempt: (role: Role) => Promise<Answer>) {
  const outcomes: Record<string, string> = {};
  const audits = await app.watchAudits();

  for (const role of ROLES.filter((name) => rule[name] !== 'ok'))
    outcomes[role] = (await attempt(role)).outcome;
  const traces = (await audits()).filter((row) => row.source !== 'job');

  for (const role of ROLES.filter((name) => rule[name] === 'ok'))
    outcomes[role] = (await attempt(role)).outcome;

  expect(outcomes).toEqual(rule);
  expect(traces).toEqual([]);
}

describe('the table', () => {
  const listOf = (names: string[]) =>
    [...new Set(names.map((name) => name.replace(/\?.*/, '').replace(/[[{]\w+[\]}]/g, '*')))].sort();

  test('has every page and route handler', () => {
    expect(listOf(ADDRESSES.map(([request]) => request))).toEqual(listOf(builtAddresses()));
  });

  test('has every server action', () => {
    expect(listOf(ACTIONS.map(([name]) => name))).toEqual(listOf([...builtActions().keys()]));
  });
});

describe('each role gets what the table says, and a refusal leaves no audit row', () => {
  test.for(ADDRESSES)('%s', async ([request, rule, json]) => {
    const [method, path = '', body] = (await app.withRecords(`${request} ${json ?? ''}`)).split(' ');
    const sent = { method, body: body || undefined, headers: { 'content-type': 'application/json' } };

    await expectRule(rule, (role) => app.visit(role, path, sent));
  });

  test.for(ACTIONS)('the action %s', async ([name, rule, form = {}]) => {
    const sent = JSON.parse(await app.withRecords(JSON.stringify([form].flat())));

    await expectRule(rule, (role) => app.act(role, name, sent));
  });
});

test("an admin's page guards itself, for a tab that is already past the layout", async () => {
  const tree = ['', { children: ['admin', { children: ['elsewhere', { children: ['__PAGE__', {}] }] }] }];
  const headers = { rsc: '1', 'next-router-state-tree': encodeURIComponent(JSON.stringify(tree)) };

  for (const [request] of ADDRESSES.filter(([name]) => name.startsWith('GET /admin'))) {
    const path = await app.withRecords(request.slice('GET '.length));
    const first = await app.visit('doctor', path, { headers });

    // Next sends the request on to an address that has a hash of these headers.
    const hashed = first.headers.get('location');
    const { outcome } = hashed ? await app.visit('doctor', hashed, { headers }) : first;

    expect(outcome, path).toBe('not found');
  }
});

test("nobody's own pages show another doctor's or another hospital's shifts", async () => {
  await app.withRecords('{heldShift} {entry}');
  const shows = async (role: Role, path: string) => (await app.visit(role, path)).body.includes('Alder');

  expect([await shows('doctor', '/schedule'), await shows('otherDoctor', '/schedule')]).toEqual([
    true,
    false,
  ]);
  expect([await shows('manager', '/hospital'), await shows('otherManager', '/hospital')]).toEqual([
    true,
    false,
  ]);
});

test('nothing that a doctor or a manager is sent says who is kept away from where', async () => {
  const { db, cast } = app;
  const setExcluded = (excluded_hospital_ids: number[]) =>
    db.updateTable('people').set({ excluded_hospital_ids }).where('is_doctor', '=', true).execute();

  await setExcluded([cast.otherHospital.id]);
  onTestFinished(async () => void (await setExcluded([])));

  for (const role of ['doctor', 'otherManager'] as const) {
    for (const [request] of ADDRESSES.filter(
      ([name, rule]) => name.startsWith('GET') && rule[role] === 'ok',
    )) {
      const { body } = await app.visit(role, await app.withRecords(request.slice('GET '.length)));

      expect(body, request).not.toMatch(/excluded_hospital|kept away/i);
    }
  }
});

describe('a mangled address gives 200, 400 or 404, and never a failure', () => {
  const IDS = ['actor', 'doctor', 'hospital', 'position', 'region', 'shift', 'within'];
  const DATES = ['at', 'before', 'first', 'from', 'last', 'to', 'week'];
  const WORDS = [
    'days',
    'field',
    'group',
    'near',
    'next',
    'of',
    'q',
    'request',
    'show',
    'status',
    'token',
    'type',
  ];

  const all = (names: string[], value: string) => names.map((name) => `${name}=${value}`).join('&');
  const JUNK = '%00%27%25%5C%ED%A0%80';
  const HUGE = '999999999999999';

  const QUERIES = [
    all([...IDS, ...DATES, ...WORDS], JUNK),
    `${all([...IDS, 'after', 'q'], HUGE)}&of=shifts-${HUGE}&${all(DATES, '2027-02-30')}`,
    `${all(DATES, '1000-01-01')}&view=week&after=${JUNK}`,
  ];

  const readable = ADDRESSES.filter(
    ([request, rule]) => request.startsWith('GET') && rule.stranger !== 'not found',
  );

  test.for(readable)('%s', async ([request, rule]) => {
    const pattern = request.slice('GET '.length);
    const path = await app.withRecords(pattern);
    const role = ROLES.findLast((name) => rule[name] === 'ok') ?? 'doctor';

    const ids = pattern === path ? [] : ['%00', '%E0%A4%A', '-1', HUGE, `${HUGE}${HUGE}`];
    const addresses = [
      ...QUERIES.map((query) => `${path}${path.includes('?') ? '&' : '?'}${query}`),
      ...ids.map((id) => pattern.replace(/\{\w+\}/, id)),
    ];

    for (const address of addresses) {
      const { status, outcome } = await app.visit(role, address);

      // The home page and the sign-in page send on someone who is signed in.
      expect(`${status} ${outcome}`, address).toMatch(/^(200 ok|307 ok|400 refused|(200|404) not found)$/);
    }
  });
});

test.for([
  ['/admin/shifts/report?from={pastDay}&to={pastDay}', /^attachment; filename="shifts\.csv"$/],
  ['/admin/timesheets/payroll?from={pastDay}&to={pastDay}', /^attachment; filename="payroll-.+-to-.+\.csv"$/],
] as const)('%s is a download that Excel reads and no cache keeps', async ([pattern, disposition]) => {
  const [path = ''] = (await app.withRecords(`${pattern} {entry}`)).split(' ');
  const { headers, body } = await app.visit('admin', path);

  expect(Object.fromEntries(headers)).toMatchObject({
    'content-type': 'text/csv; charset=utf-8',
    'content-disposition': expect.stringMatching(disposition),
    'cache-control': 'no-store',
  });

  expect(body[0]).toBe('\uFEFF');
  expect(parse(body, { bom: true, columns: true })).toMatchObject([
    { Doctor: 'Ada Quill', Hospital: 'Alder Animal Hospital' },
  ]);
});

test('a mail provider unsubscribes with one POST and no cookie, and a scanner that opens the link changes nothing', async () => {
  const person = await insertDoctor(app.db, { email: 'reader@example.com', muted_mail: ['approved'] });
  const token = signToken(app.env.AUTH_SECRET, { person, kinds: ['new-shifts'] });
  const path = `/api/unsubscribe?token=${token}`;
  const post = async (body: BodyInit) => (await app.visit('stranger', path, { method: 'POST', body })).status;
  const audits = await app.watchAudits();

  const page = (await app.visit('stranger', path)).headers.get('location') ?? '';
  expect((await app.visit('stranger', page)).body).toContain('Stop this mail?');
  expect([await post('{}'), await post('x'.repeat(5000))]).toEqual([400, 413]);
  expect((await getPerson(app.db, person.id)).muted_mail).toEqual(['approved']);

  const multipart = new FormData();
  multipart.set('List-Unsubscribe', 'One-Click');
  expect([await post(multipart), await post(new URLSearchParams('List-Unsubscribe=One-Click'))]).toEqual([
    200, 200,
  ]);

  const rows = (await audits()).filter(({ table_name }) => table_name === 'people');
  expect(rows).toMatchObject([
    { actor_id: person.id, new_values: { muted_mail: ['new-shifts', 'approved'] } },
  ]);
  expect(JSON.stringify(rows)).not.toContain(token.slice(-43));
  expect((await app.visit('stranger', page)).body).toContain('You are unsubscribed');
});
