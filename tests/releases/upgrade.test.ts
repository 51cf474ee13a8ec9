import { describe, expect, onTestFinished, test, vi } from 'vitest';
import * as server from '@/app/_server/locum';
import { findSession, getSessionCookieName } from '@/lib/auth/sessions';
import { buildFeedUrl, findPersonFeed } from '@/lib/calendar/feeds';
import { deliverOutbox } from '@/lib/outbox/deliver';
import { remindOfShifts } from '@/lib/shifts/news/remind';
import { eventsIn, fetchFeed } from '../lib/calendar/feed';
import { auditsOf, insertDoctor } from '../support/records';
import { storyAt } from '../support/story';
import { listUndelivered } from '../support/working-day';
import { anUpgradedCompany, RELEASES, readReleaseFile } from './fixture';
import { type Row, readStoredRows } from './stored-rows';

describe.each(RELEASES)('after an upgrade from %s', (release) => {
  const released = readReleaseFile<Record<string, Row[]>>(release, 'rows.json');

  test('every row of every table is as that release wrote it', async () => {
    const { db } = await anUpgradedCompany(release);
    const stored = await readStoredRows(db);

    // A migration may add tables, columns and rows.
    for (const [table, rows] of Object.entries(released)) {
      const columns = Object.keys(rows[0] ?? {});
      const inOldColumns = stored[table]?.map((row) =>
        Object.fromEntries(columns.map((column) => [column, row[column]])),
      );

      expect.soft(inOldColumns, table).toEqual(expect.arrayContaining(rows));
    }
  });

  test('the audit trail still tells who did what, cannot be changed, and goes on', async () => {
    const { db, facts } = await anUpgradedCompany(release);
    const lastId = Math.max(...released.audits!.map((row) => Number(row.id)));

    const { rows } = await storyAt(db, `of=shifts-${facts.timeline.shiftId}`);
    expect(rows.filter(({ id }) => id <= lastId)).toMatchObject(facts.timeline.entries);

    await expect(db.deleteFrom('audits').execute()).rejects.toThrow('can only be added to');

    const newcomer = await insertDoctor(db);
    const newest = (await auditsOf(db, 'people')).at(-1);
    expect(newest).toMatchObject({ record_id: newcomer.id, event: 'created' });
    expect(newest?.id).toBeGreaterThan(lastId);
  });

  test('no new rule or mail starts by itself', async () => {
    const { db } = await anUpgradedCompany(release);

    expect(await db.selectFrom('company').selectAll().executeTakeFirst()).toMatchObject({
      requires_license: false,
      late_after_minutes: null,
    });
  });

  test('a doctor is still signed in', async () => {
    const { db, facts, locum } = await anUpgradedCompany(release);
    const { cookie, token, personId } = facts.session;

    expect(getSessionCookieName(locum.settings)).toBe(cookie);
    expect(await findSession(db, locum.settings.authSecret, token)).toMatchObject({
      person: { id: personId },
    });
  });

  test('a calendar finds the same events under the same UIDs at the same address', async () => {
    const { db, facts, locum } = await anUpgradedCompany(release);
    const { personId, address, calendar } = facts.feed;
    const identitiesIn = (text: string) =>
      eventsIn(text).map(({ uid, sequence, start }) => ({ uid, sequence, start }));

    const served = vi.spyOn(server, 'locum').mockReturnValue(locum);
    onTestFinished(() => served.mockRestore());
    const response = await fetchFeed(address.split('/').at(-1)!);

    expect(buildFeedUrl((await findPersonFeed(db, personId))!, locum.settings.appUrl)).toBe(address);
    expect(response.status).toBe(200);
    expect(identitiesIn(await response.text())).toEqual(identitiesIn(calendar));
  });

  test('the mail and the pushes that were waiting are delivered, once', async () => {
    const company = await anUpgradedCompany(release);
    const { account, db, facts, locum, mailbox } = company;
    const waiting = released.outbox!.filter((row) => row.state === 'waiting');

    expect(await deliverOutbox(db, await locum.couriers())).toBe(waiting.length);
    expect(await deliverOutbox(db, await locum.couriers())).toBe(0);

    expect(await listUndelivered(company)).toEqual([]);
    expect(mailbox.mail.toReversed()).toMatchObject(facts.waitingMail);
    expect(account.shifts.filter(({ id }) => id === facts.waitingEdit.id)).toMatchObject([facts.waitingEdit]);
    expect(account.times.filter(({ end_time }) => !end_time)).toMatchObject([facts.waitingClockIn]);
  });

  test('a reminder that had gone is not sent again', async () => {
    const { db, deliver, mailbox, write } = await anUpgradedCompany(release);
    const remind = () => remindOfShifts(db, new Date()).then(deliver);
    await deliver();
    const sent = mailbox.mail.length;

    await remind();
    expect(mailbox.mail).toHaveLength(sent);

    // Shows that the reminder is still due, and that only the old row held it back.
    await write((tx) => tx.deleteFrom('outbox').where('once_key', 'is not', null).execute());
    await remind();
    expect(mailbox.mail).toHaveLength(sent + 1);
  });
});
