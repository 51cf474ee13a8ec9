import { randomUUID } from 'node:crypto';
import { afterAll, beforeAll } from 'vitest';
import { mustSucceed } from '@/lib/refusal';
import type { ShiftFacts } from '@/lib/shifts/save';
import { addDevice } from '@/lib/web-push/devices';
import { readSubscription } from '@/lib/web-push/subscription';
import { type PushService, type Subscriber, startPushService } from '@/tests/support/push-service';
import { insertDoctor, insertShift } from '@/tests/support/records';
import { sharedCompany } from '@/tests/support/shared-company';
import { inHours } from '@/tests/support/working-day';

type Who = { id: number };

/** A company whose doctors' phones are at a push service on loopback, shared by a file's tests. */
export function sharedPhones() {
  const env: Record<string, string> = {};
  let service: PushService;

  beforeAll(async () => {
    service = await startPushService();
    env.WEB_PUSH_TEST_ORIGIN = service.url;
  });
  afterAll(() => service.close());

  const company = sharedCompany({ mode: 'standalone', env });

  const readFrom = ({ subscription }: Subscriber) => mustSucceed(readSubscription(subscription, service.url));
  const aBrowser = () => service.subscribe(company.locum.webPush.publicKey);

  const signIn = ({ id }: Who) =>
    company.db
      .insertInto('sessions')
      .values({ token_hash: randomUUID(), person_id: id, expires_at: inHours(24) })
      .returning('id')
      .executeTakeFirstOrThrow();

  async function aPhoneOf(person: Who, browser = aBrowser()) {
    const session = await signIn(person);
    await company.write((tx) => addDevice(tx, session.id, readFrom(browser)));

    return Object.assign(browser, { sessionId: session.id });
  }

  return {
    company,
    aBrowser,
    aPhoneOf,
    readFrom,
    signIn,

    async aDoctorWithPhone(fields = {}) {
      const doctor = await insertDoctor(company.db, { email: `${randomUUID()}@example.com`, ...fields });

      return { doctor, phone: await aPhoneOf(doctor) };
    },

    aShiftOf: ({ id }: Who, hours = 72, fields: Partial<ShiftFacts> = {}) =>
      insertShift(company.db, { doctor_id: id, starts_at: inHours(hours), ...fields }),

    listMailTo: ({ email }: { email: string | null }) =>
      company.mailbox.mail.filter(({ to }) => to === email),

    listQueuedFor: ({ id }: Who) =>
      company.db
        .selectFrom('outbox')
        .selectAll()
        .where('channel', '=', 'web_push')
        .where('person_id', '=', id)
        .orderBy('id')
        .execute(),
  };
}

export const listTitles = ({ received }: Subscriber) => received.map(({ title }) => title);
