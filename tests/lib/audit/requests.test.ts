import { afterAll, beforeAll, expect, test } from 'vitest';
import { addAvailability, removeAvailability } from '@/lib/availability/save-availability';
import { adoptRequests } from '@/lib/doctor-requests/adopt';
import { turnDownRequest } from '@/lib/doctor-requests/answer/turn-down';
import { withdrawRequest } from '@/lib/doctor-requests/ask/withdraw';
import { cancelShift } from '@/lib/shifts/cancel';
import { setByRequest } from '@/lib/shifts/set-by-request';
import { addDays } from '@/lib/time/days';
import { dateWords } from '@/lib/time/words';
import { askForTimeOff, reviseTimeOff } from '@/lib/time-off/ask';
import { cancelTimeOff } from '@/lib/time-off/cancel';
import { enterTimeOff } from '@/lib/time-off/enter';
import { listTimeOff } from '@/lib/time-off/list-time-off';
import { createDatabase, type TestDatabase } from '@/tests/support/database';
import { accepted } from '@/tests/support/office';
import { asSystem } from '@/tests/support/records';
import { sentencesOf, storyAt } from '@/tests/support/story';
import { openDesk } from '../office/desk';

let database: TestDatabase;

beforeAll(async () => {
  database = await createDatabase();
});
afterAll(() => database.drop());

/** A timeline after its record's creation. None of its changes may show an id, a code or a column's name. */
async function readTimeline(table: 'shifts' | 'people', { id }: { id: number }) {
  const { rows } = await storyAt(database.db, `of=${table}-${id}`);

  const shown = rows.flatMap(({ changes }) => changes.flatMap(({ label, was, now }) => [label, was, now]));
  expect(shown.join('\n')).not.toMatch(
    /\b[a-z]+_[a-z]|Number \d|FREQ|^(Colleague shift|Closed because|Request)$/m,
  );

  return sentencesOf(rows).slice(1);
}

const dayIn = (days: number) => addDays(new Date().toISOString().slice(0, 10), days);

test('a swap reads the same on both shifts and both doctors, and its shifts are handed over', async () => {
  const { accept, ann, ben, decide, shiftIn, swap } = await openDesk(database.db);
  const [anns, bens] = [await shiftIn(5, { doctor_id: ann.id }), await shiftIn(6, { doctor_id: ben.id })];

  const request = await swap(ann, anns, bens);
  await accept(ben, request);
  await decide('approve', request, { answer: 'Fine by us' });

  const trade = `the shift on ${anns.words} for Ben Okafor's on ${bens.words}`;
  const steps = [
    `Ann Reyes proposed to swap ${trade}`,
    `Ben Okafor accepted Ann Reyes's swap of ${trade}`,
    `Olive Marsh approved Ann Reyes's swap of ${trade}`,
  ];

  expect(await readTimeline('people', ann)).toEqual(steps);
  expect(await readTimeline('people', ben)).toEqual(steps);
  expect(await readTimeline('shifts', anns)).toEqual([
    ...steps,
    'Olive Marsh handed over the shift from Ann Reyes to Ben Okafor',
  ]);
  expect(await readTimeline('shifts', bens)).toEqual([
    ...steps,
    'Olive Marsh handed over the shift from Ben Okafor to Ann Reyes',
  ]);
});

test('an offer that needs no approval is handed over, not taken', async () => {
  const { db } = database;
  const { accept, ann, ben, offer, shiftIn } = await openDesk(db);
  const shift = await shiftIn(5, { doctor_id: ann.id });

  await db.updateTable('company').set({ approves_handovers: false }).execute();
  await accept(ben, await offer(ann, shift));
  await db.updateTable('company').set({ approves_handovers: true }).execute();

  expect((await readTimeline('shifts', shift)).slice(2)).toEqual([
    `Ben Okafor completed Ann Reyes's offer of the shift on ${shift.words}, which needed no approval`,
    'Ben Okafor handed over the shift from Ann Reyes to Ben Okafor',
  ]);
});

test("a yes that was taken back stays on the colleague's timeline, and a no closes an offer to them alone", async () => {
  const { accept, ann, as, ben, offer, shiftIn } = await openDesk(database.db);
  const shift = await shiftIn(5, { doctor_id: ann.id });
  const turnDown = ({ id }: { id: number }) => as(ben)((tx, acting) => turnDownRequest(tx, acting, ben, id));

  const toAll = await accept(ben, await offer(ann, shift));
  await turnDown(toAll);
  await as(ann)((tx, acting) => withdrawRequest(tx, acting, ann, toAll.id));
  await turnDown(await offer(ann, shift, [ben.id]));

  const it = `Ann Reyes's offer of the shift on ${shift.words}`;

  expect(await readTimeline('people', ben)).toEqual([
    `Ann Reyes offered the shift on ${shift.words}`,
    `Ben Okafor accepted ${it}`,
    `Ben Okafor took back their yes to ${it}`,
    `Ann Reyes withdrew ${it}`,
    `Ann Reyes offered the shift on ${shift.words}`,
    `Ben Okafor turned down ${it}`,
    `Ben Okafor closed ${it}, because everyone who was asked said no`,
  ]);
});

test('bids are taken over at the cutover, declined, or closed with their reason', async () => {
  const { db } = database;
  const { admin, ann, as, ben, bid, decide, shiftIn } = await openDesk(db);
  const shift = await shiftIn(5);

  await as(admin)((tx, acting) => setByRequest(tx, acting, shift, true));
  await decide('decline', await bid(ann, shift));
  await db
    .updateTable('requests')
    .set({ wiw_id: 7 })
    .where('id', '=', (await bid(ben, shift)).id)
    .execute();
  await asSystem(db, (tx) => adoptRequests(tx, new Date()));
  await as(admin)((tx, acting) => cancelShift(tx, acting, shift, ''));

  const wanted = `the shift on ${shift.words}`;

  expect(await readTimeline('shifts', shift)).toEqual([
    'Olive Marsh marked as by request the shift',
    `Ann Reyes asked for ${wanted}`,
    `Olive Marsh declined Ann Reyes's request for ${wanted}`,
    `Ben Okafor asked for ${wanted}`,
    expect.stringContaining("made When I Work's copy of Ben Okafor's request"),
    `An operator took over Ben Okafor's request for ${wanted} from When I Work at the cutover`,
    'Olive Marsh cancelled the shift',
    `Olive Marsh closed Ben Okafor's request for ${wanted}, because a shift was called off`,
  ]);
});

test("time off and availability read on their doctor's timeline, each step once", async () => {
  const { db } = database;
  const { admin, ann, as, decide } = await openDesk(db);
  const on = (days: number) => ({ firstDay: dayIn(days), lastDay: dayIn(days) });
  const off = (days: number) => `time off, ${dateWords(dayIn(days))}`;

  const request = accepted(await as(ann)((tx, acting) => askForTimeOff(tx, acting, ann, on(10))));
  await as(ann)((tx, acting) => reviseTimeOff(tx, acting, ann, request.id, { ...on(11), type: 'sick' }));
  await decide('approve', request);

  const [period] = await listTimeOff(db, ann.id, new Date());
  await as(admin)((tx, acting) => cancelTimeOff(tx, acting, period!.id));
  await as(admin)((tx, acting) => enterTimeOff(tx, acting, ann.id, on(12)));

  const entry = accepted(
    await as(ann)((tx, acting) => addAvailability(tx, acting, ann, { isPreferred: false, weekdays: [2] })),
  );
  await as(ann)((tx, acting) => removeAvailability(tx, acting, ann, entry.id));

  expect(await readTimeline('people', ann)).toEqual([
    `Ann Reyes asked for ${off(10)}`,
    `Ann Reyes changed Ann Reyes's request for ${off(11)}`,
    `Olive Marsh approved Ann Reyes's request for ${off(11)}`,
    `Olive Marsh called off Ann Reyes's request for ${off(11)}, which had been approved`,
    `Olive Marsh entered Ann Reyes's ${off(12)}`,
    'Ann Reyes added “Not on Tuesdays” to the availability of Ann Reyes',
    'Ann Reyes removed “Not on Tuesdays” from the availability of Ann Reyes',
  ]);
});
