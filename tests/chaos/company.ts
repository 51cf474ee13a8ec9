import { randomUUID } from 'node:crypto';
import { addShift, addTime, addUser } from '@/demo/wiw/builders';
import { addBreak } from '@/demo/wiw/payroll-builders';
import type { Account, Shift, User } from '@/demo/wiw/records';
import { hashToken } from '@/lib/auth/hashes';
import { after, DAY, HOUR, MINUTE } from '@/lib/time/spans';
import { scanEntities } from '@/lib/wheniwork/scans/scan-entities';
import { type Company, openCompany, smallAccount } from '../support/company';
import { insertAdmin } from '../support/office';
import { aPort } from '../support/ports';
import { backdateImport, inHours } from '../support/working-day';

const [OPEN_DAYS, WORKED_DAYS, SWAPS, UNPAID_WEEKS] = [300, 25, 100, 48];

export type ChaosCompany = Awaited<ReturnType<typeof openChaosCompany>>;
export type Doctor = Awaited<ReturnType<typeof signInDoctor>>;

interface Hire {
  user: User;
  rows: Shift[];
}

/** Each kind of traffic has doctors and hours of its own, so that what it should leave behind is known. */
export async function openChaosCompany() {
  const account = smallAccount();

  const hireWorker = () => hire(account, WORKED_DAYS + 1, (index) => (index - WORKED_DAYS) * 24 - 1);
  const workers = many(6, hireWorker);
  const breakTakers = many(2, hireWorker);
  const swappers = many(2, (turn) => hire(account, SWAPS, (index) => (2 + 2 * index + turn) * 24 + 1));
  const unpaid = many(3, () => hireUnpaid(account));

  const open = many(OPEN_DAYS, (index) =>
    addShiftIn(account, (index + 2) * 24 - 1, { instances: 1 + (index % 3) }),
  );

  const port = String(await aPort());
  const company = await openCompany({
    account,
    scansYears: true,
    env: { PORT: port, LOG_LEVEL: 'warn', SWEEP_MINUTES: '1' },
  });
  await company.scan();
  await company.scan(scanEntities);
  await backdateImport(company);

  const signInAll = (hires: Hire[]) => Promise.all(hires.map((one) => signInDoctor(company, one)));

  return {
    ...company,
    url: `http://localhost:${port}`,
    adminCookie: await signIn(company, await insertAdmin(company.db)),
    /** They are at work now, and have been every day. */
    doctors: await signInAll(workers),
    /** So are these. */
    breakTakers: await signInAll(breakTakers),
    /** Two, who work on alternate days. */
    swappers: await signInAll(swappers),
    /** Their times of the last year are neither approved nor paid. */
    unpaid: await signInAll(unpaid),
    /** An open shift of one to three places on each coming day, as it was before anyone took a place. */
    offers: await Promise.all(open.map(company.shiftOf)),
  };
}

function many<T>(count: number, make: (index: number) => T) {
  return Array.from({ length: count }, (_, index) => make(index));
}

function addShiftIn(account: Account, hours: number, fields: Partial<Shift>) {
  // In whole minutes, as the office types times.
  const start_time = Math.floor(inHours(hours).getTime() / MINUTE) * MINUTE;

  return addShift(account, { start_time, end_time: start_time + 8 * HOUR, ...fields });
}

function hire(account: Account, count: number, hoursAhead: (index: number) => number): Hire {
  const user = addUser(account);

  return { user, rows: many(count, (index) => addShiftIn(account, hoursAhead(index), { user_id: user.id })) };
}

/** One shift a week, until well before the other doctors' first. */
function hireUnpaid(account: Account) {
  const hired = hire(account, UNPAID_WEEKS, (week) => (week - UNPAID_WEEKS - 6) * 7 * 24);

  for (const [week, { id, user_id, start_time, end_time }] of hired.rows.entries()) {
    addTime(account, { shift_id: id, user_id, start_time, end_time });
    if (week % 2 === 0) addBreak(account);
  }

  return hired;
}

async function signInDoctor(company: Company, { user, rows }: Hire) {
  const person = await company.personOf(user);

  return {
    id: person.id,
    wiwId: user.id,
    cookie: await signIn(company, person),
    shifts: await Promise.all(rows.map(company.shiftOf)),
  };
}

async function signIn({ db, env }: Company, person: { id: number }) {
  const token = randomUUID();
  const session = { token_hash: hashToken(token, env.AUTH_SECRET), expires_at: after(new Date(), DAY) };

  await db
    .insertInto('sessions')
    .values({ ...session, person_id: person.id })
    .execute();

  return `authjs.session-token=${token}`;
}
