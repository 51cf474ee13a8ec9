import { randomUUID } from 'node:crypto';
import { addShift, addUser } from '@/demo/wiw/builders';
import { hashToken } from '@/lib/auth/hashes';
import { after, DAY, HOUR } from '@/lib/time/spans';
import { aPort } from '@/tests/support/ports';
import { openCompany, smallAccount } from '../support/company';
import { backdateImport, inHours } from '../support/working-day';

const [DOCTORS, OPEN_DAYS, WORKED_DAYS] = [6, 300, 25];

export type ChaosCompany = Awaited<ReturnType<typeof openChaosCompany>>;
export type Doctor = ChaosCompany['doctors'][number];

/** Doctors who are at work now and have been every day, and an open shift of one to three places on each coming day. */
export async function openChaosCompany() {
  const account = smallAccount();
  const many = <T>(count: number, make: (index: number) => T) =>
    Array.from({ length: count }, (_, index) => make(index));

  const shiftOn = (day: number, fields: object) => {
    const start_time = inHours(day * 24 - 1).getTime();

    return addShift(account, { start_time, end_time: start_time + 8 * HOUR, ...fields });
  };

  const staff = many(DOCTORS, () => addUser(account)).map((user) => ({
    user,
    rows: many(WORKED_DAYS + 1, (index) => shiftOn(index - WORKED_DAYS, { user_id: user.id })),
  }));
  const open = many(OPEN_DAYS, (index) => shiftOn(index + 2, { instances: 1 + (index % 3) }));

  const port = String(await aPort());
  const company = await openCompany({
    account,
    scansYears: true,
    env: { PORT: port, LOG_LEVEL: 'warn', SWEEP_MINUTES: '1' },
  });
  await company.scan();
  await backdateImport(company);

  async function signIn({ user, rows }: (typeof staff)[number]) {
    const [{ id }, token] = [await company.personOf(user), randomUUID()];
    const session = {
      token_hash: hashToken(token, company.env.AUTH_SECRET),
      expires_at: after(new Date(), DAY),
    };
    await company.db
      .insertInto('sessions')
      .values({ ...session, person_id: id })
      .execute();

    const shifts = await Promise.all(rows.map(company.shiftOf));
    return { id, wiwId: user.id, cookie: `authjs.session-token=${token}`, shifts };
  }

  return {
    ...company,
    url: `http://localhost:${port}`,
    doctors: await Promise.all(staff.map(signIn)),
    /** As they were before anyone took a place. */
    offers: await Promise.all(open.map(company.shiftOf)),
  };
}
