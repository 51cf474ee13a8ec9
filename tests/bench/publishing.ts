import { setTimeout as sleep } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import { insertMany } from '@/db/bulk';
import { transact } from '@/db/transact';
import { getCompany } from '@/lib/company/company';
import { groupBy } from '@/lib/records';
import { QUIET_SECONDS } from '@/lib/saved-searches/match-when-quiet';
import { toColumns } from '@/lib/saved-searches/search';
import { firstBar, loadChecker } from '@/lib/shifts/booking/check';
import { addDays, type Day, startOfWeek } from '@/lib/time/days';
import { MINUTE } from '@/lib/time/spans';
import { scanWhenFree } from '@/lib/wheniwork/scans/scan-when-free';
import { callAction } from '../app/call-action';
import type { BenchCompany } from './company';
import { duration, ensure, report, timed } from './measure';
import { BY_COMMAND } from './set-up-company';
import { makeSearches, type Place, type Search } from './varied-searches';

const SHIFTS = 500;

/** Beyond the company's own drafts, and among its booked shifts. */
const DAYS_AHEAD = 70;

const LONGEST_MATCHING = 2 * MINUTE;

/** From the office's yes to "Publish 500 shifts?" until every notice is in the outbox. */
export async function benchPublishing(company: BenchCompany) {
  const { db } = company;
  const day = addDays(new Date().toISOString().slice(0, 10), DAYS_AHEAD);
  const week = startOfWeek(day, (await getCompany(db)).week_starts_on);

  const wiwIds = await company.ask('draft', { count: SHIFTS, week });
  await scanWhenFree(company.locum.wiw!, 'shifts');
  await company.ask('forgetHistory');

  const searches = makeSearches(await company.doctors(), week);
  await saveSearches(company, searches);

  const confirm = await askToPublish(company, week);
  const publishing = await timed(confirm);
  const matching = await timed(() => waitForMatcher(company));

  const expected = await listExpected(company, searches, wiwIds);
  await ensureOneNoticeEach(company, expected);

  report(
    company,
    `Publishing ${SHIFTS} shifts to ${searches.length} saved searches`,
    `${duration(publishing + matching)} for ${expected.size} doctors' notices, with a quiet wait of ${QUIET_SECONDS} s (the office waits ${duration(publishing)})`,
  );
}

function saveSearches({ db }: BenchCompany, searches: Search[]) {
  const rows = searches.map(({ doctor, filters }) => ({ doctor_id: doctor.id, ...toColumns(filters) }));

  return transact(db, BY_COMMAND, async (tx) => {
    await tx.updateTable('rollouts').set({ stage: 'everyone' }).execute();
    await insertMany(tx, 'saved_searches', rows);
  });
}

/** Presses the grid's "Publish week", and returns the press that confirms it. */
async function askToPublish(company: BenchCompany, from: Day) {
  const [{ url }, cookie] = [await company.server(), await company.signInAsAdmin()];
  const path = `/admin/shifts?view=doctors&from=${from}`;

  const press = (fields = {}) =>
    callAction(url, 'admin/shifts/grid publish', path, { view: 'doctors', from, ...fields }, cookie);

  const button = (await press()).reply?.confirm;
  ensure(button, 'publishing asked no question');

  return async () => {
    const { reply } = await press({ [button.name]: button.value });

    ensure(reply?.done === `Published ${SHIFTS} shifts.`, `publishing said ${reply?.done ?? reply?.problem}`);
  };
}

/** The transaction that queues the notices also clears its list of work. */
async function waitForMatcher({ db }: BenchCompany) {
  const deadline = Date.now() + LONGEST_MATCHING;

  while (await db.selectFrom('offer_changes').select('id').limit(1).executeTakeFirst()) {
    ensure(Date.now() < deadline, 'the matcher has not finished');
    await sleep(50);
  }
}

/** By doctor, the shifts that their search finds and that no rule bars them from. */
async function listExpected({ db }: BenchCompany, searches: Search[], wiwIds: number[]) {
  const shifts = await db
    .selectFrom('shifts')
    .selectAll()
    .where('wiw_id', 'in', wiwIds)
    .orderBy('id')
    .execute();
  const hospitals = await db.selectFrom('hospitals').selectAll().$narrowType<Place>().execute();
  const places = new Map(hospitals.map((hospital) => [hospital.id, hospital]));

  const doctors = searches.map(({ doctor }) => doctor);
  const check = await loadChecker(db, doctors, shifts, { by: 'doctor' });
  const expected = new Map<number, number[]>();

  for (const { doctor, finds } of searches) {
    const ids = shifts
      .filter((shift) => doctor.region_ids.includes(shift.region_id!))
      .filter((shift) => finds(shift, places.get(shift.hospital_id!)!) && !firstBar(check(doctor, shift)))
      .map(({ id }) => id);

    if (ids.length > 0) expected.set(doctor.id, ids);
  }

  return expected;
}

/** One by mail and one in the app, each naming exactly their shifts. Nobody else has any. */
async function ensureOneNoticeEach({ db }: BenchCompany, expected: Map<number, number[]>) {
  const notices = await db.selectFrom('outbox').selectAll().where('kind', '=', 'new-shifts').execute();
  const byChannel = groupBy(notices, ({ channel }) => channel);

  for (const channel of ['mail', 'in_app'] as const) {
    const queued = byChannel.get(channel) ?? [];
    const told = new Map(queued.map(({ person_id, payload }) => [person_id, Object(payload).about.shiftIds]));

    ensure(queued.length > 0, `no notice went by ${channel}`);
    ensure(
      queued.length === expected.size,
      `${expected.size} have a match, and ${queued.length} a notice by ${channel}`,
    );
    ensure(isDeepStrictEqual(told, expected), `a notice by ${channel} names the wrong shifts`);
  }
}
