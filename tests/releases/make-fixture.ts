// Run in a checkout of the release, so that its own code writes every row. docs/development.md has the steps.
import { mkdir, writeFile } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { addShift, addTime, addTimeOff, addUser } from '@/demo/wiw/builders';
import { createAdapter } from '@/lib/auth/adapter';
import { sessionCookieOf } from '@/lib/auth/sessions';
import { findEdition } from '@/lib/calendar/edition';
import { addressOf, issueFeed } from '@/lib/calendar/feeds';
import { renderFeed } from '@/lib/calendar/render';
import { editShift } from '@/lib/shifts/edit';
import { remindOfShifts } from '@/lib/shifts/news/remind';
import { after, DAY } from '@/lib/time/spans';
import { scanEntities } from '@/lib/wheniwork/scans/scan-entities';
import startDatabaseServer from '../support/database-server';
import { accepted, openOffice } from '../support/office';
import { runLocum } from '../support/processes';
import { storyAt } from '../support/story';
import { inDays } from '../support/wiw';
import { backdateImport, phoneOf } from '../support/working-day';
import type { Facts } from './fixture';
import { readStoredRows } from './stored-rows';

const SESSION_TOKEN = 'a-session-for-tests-only';
const NEW_NOTES = 'Use the side door';

const folder = resolve(process.argv[2] ?? 'fixture');
const stopDatabaseServer = await startDatabaseServer();
const office = await openOffice({ stage: 'everyone' });
const { account, ann, ben, db, env, locum } = office;

try {
  const facts = await workOneDay();

  await mkdir(folder, { recursive: true });
  await saveState();

  // Only now, so that the backup has the mail waiting and the facts have it as this release sends it.
  const sentBefore = office.mailbox.mail.length;
  await office.deliver();
  const waitingMail = office.mailbox.mail
    .toReversed()
    .slice(sentBefore)
    .map(({ to, subject, text }) => ({ to, subject, text }));

  await saveJson('facts.json', { ...facts, waitingMail } satisfies Facts);
} finally {
  await office.close();
  await stopDatabaseServer();
}

async function workOneDay(): Promise<Omit<Facts, 'waitingMail'>> {
  const [annUser, benUser] = [{ id: ann.wiw_id! }, { id: ben.wiw_id! }];
  const [created_at, notified_at] = [inDays(-9).start_time, inDays(-2).start_time];
  const approved = { created_at, notified_at, updated_at: notified_at };

  const yesterday = addShift(account, { ...inDays(-1), ...approved, user_id: annUser.id });
  const today = addShift(account, { ...inDays(0), ...approved, user_id: annUser.id });
  addShift(account, { ...inDays(0.25), ...approved, user_id: benUser.id });
  const [open, contested] = [addShift(account, inDays(5)), addShift(account, inDays(6))];
  addTime(account, { ...inDays(-1), user_id: annUser.id, shift_id: yesterday.id });
  addTimeOff(account, { user_id: benUser.id });
  const rival = addUser(account, { first_name: 'Cleo', last_name: 'Park' });

  await office.scan();
  await office.scan(scanEntities);
  await backdateImport(office);

  const ownShift = await office.openShift({ notes: 'Made in Locum' });

  office.wiw.office.take(contested.id, rival.id);
  await office.take(benUser, contested);

  await remindOfShifts(db, new Date());
  await office.deliver();

  // Nothing is delivered from here on.
  await office.take(annUser, open);
  accepted(
    await office.act((tx, acting) => editShift(tx, acting, { id: ownShift.id }, { notes: NEW_NOTES })),
  );

  const clockedInAt = new Date(Math.floor(Date.now() / 1000) * 1000);
  accepted(await phoneOf(office, ann).clockIn(await office.shiftOf(today), clockedInAt));

  const expires = after(new Date(), 90 * DAY);
  await createAdapter(db, env.AUTH_SECRET).createSession!({
    sessionToken: SESSION_TOKEN,
    userId: String(ann.id),
    expires,
  });

  const { appUrl } = locum.settings;
  const feed = await office.write((tx) => issueFeed(tx, ann.id));
  const edition = await findEdition(db, feed.token, appUrl, new Date());
  const calendar = await renderFeed(db, edition!, appUrl, new Date());

  const takenId = (await office.shiftOf(open)).id;
  const timeline = await storyAt(db, `of=shifts-${takenId}`);

  return {
    madeAt: new Date().toISOString(),
    authSecret: env.AUTH_SECRET,
    session: { cookie: sessionCookieOf(locum.settings), token: SESSION_TOKEN, personId: ann.id },
    feed: { personId: ann.id, address: addressOf(feed, appUrl), calendar },
    timeline: { shiftId: takenId, entries: timeline.rows.map(({ id, actor }) => ({ id, actor })) },
    waitingEdit: { id: ownShift.wiw_id!, notes: NEW_NOTES },
    waitingClockIn: { user_id: annUser.id, shift_id: today.id, start_time: clockedInAt.getTime() },
  };
}

async function saveState() {
  const { exitCode, stderr } = await runLocum(['backup', join(folder, 'locum.backup')], env);
  if (exitCode !== 0) throw new Error(stderr);

  await saveJson('wheniwork.json', account);

  const tables = Object.entries(await readStoredRows(db)).map(
    ([table, rows]) => `"${table}": [${rows.map((row) => `\n  ${JSON.stringify(row)}`).join(',')}\n]`,
  );
  await writeFile(join(folder, 'rows.json'), `{\n${tables.join(',\n')}\n}\n`);
}

function saveJson(name: string, content: object) {
  return writeFile(join(folder, name), `${JSON.stringify(content, null, 2)}\n`);
}
