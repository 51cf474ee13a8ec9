import { expect, test } from 'vitest';
import { getCompany } from '@/lib/company/company';
import type { Mode } from '@/lib/company/mode';
import { saveRequestSettings } from '@/lib/company/save-request-settings';
import { loadInbox } from '@/lib/doctor-requests/views/inbox';
import { getRequestsConcern } from '@/lib/office/attention';
import { listLatelyClosed } from '@/lib/office/closed-requests';
import { loadRequestWarnings } from '@/lib/shifts/desk/request-warnings';
import { aDatabase } from '@/tests/support/fixtures';
import { outcomeOf } from '@/tests/support/office';
import { asSystem } from '@/tests/support/records';
import { openDesk } from './desk';

test('Today counts what the office can decide, and an answer that comes too late says why', async () => {
  const { db } = await aDatabase();
  const { ann, ben, bid, decide, offer, shiftIn } = await openDesk(db);

  const wanted = await shiftIn(1, { needs_approval: true });
  const [first, second] = [await bid(ann, wanted), await bid(ben, wanted)];
  await bid(ben, await shiftIn(9, { needs_approval: true }));
  await offer(ann, await shiftIn(2, { doctor_id: ann.id }));

  expect(await getRequestsConcern(db, { mode: 'standalone', now: new Date() })).toMatchObject({
    count: 3,
    detail: '2 urgent, within 3 days',
  });

  expect(await decide('approve', first)).toMatchObject({ state: 'approved' });
  expect(await decide('approve', second)).toEqual({
    refused: 'closed',
    message: 'It is no longer open, because another doctor got the shift.',
  });
  expect(await listLatelyClosed(db, new Date(), { doctorId: ben.id })).toMatchObject([
    { request: { id: second.id, state: 'declined' } },
  ]);
});

test('a change to a shift is warned of just the requests that it would end', async () => {
  const { db } = await aDatabase();
  const { accept, ann, ben, bid, offer, shiftIn, swap } = await openDesk(db);

  const [anns, bens] = [await shiftIn(5, { doctor_id: ann.id }), await shiftIn(6, { doctor_id: ben.id })];
  const twoPlaces = await shiftIn(7, { needs_approval: true, places: 2 });
  await accept(ben, await offer(ann, anns));
  await swap(ann, anns, bens);
  await bid(ann, twoPlaces);

  const warnOf = await loadRequestWarnings(db, 'standalone', [anns.id, bens.id, twoPlaces.id]);

  expect(warnOf(anns.id, 'unassign')).toContain(
    "ends Ann Reyes's pending offer and Ann Reyes's pending swap.",
  );
  expect(warnOf(anns.id, 'edit')).toContain("ends Ann Reyes's pending swap, and undoes Ben Okafor's yes");
  expect(warnOf(bens.id, 'cancel')).toContain("ends Ann Reyes's pending swap.");
  expect(warnOf(twoPlaces.id, 'cancel')).toContain('ends 1 pending request for this shift.');
  expect([warnOf(twoPlaces.id, 'assign'), warnOf(anns.id, 'approve')]).toEqual([undefined, undefined]);
});

test("the kinds of time off are tidied, held to their limits, and When I Work's until the cutover", async () => {
  const { db } = await aDatabase();
  const save = async (time_off_types: string[], mode: Mode = 'standalone') =>
    outcomeOf(
      await asSystem(db, (tx) =>
        saveRequestSettings(tx, mode, { approves_handovers: false, time_off_types }),
      ),
    );

  expect(await save([' '])).toBe('no_types');
  expect(await save(['x'.repeat(61)])).toBe('type_too_long');
  expect(await save(Array.from({ length: 31 }, (_, index) => `Kind ${index}`))).toBe('too_many_types');
  expect(await getCompany(db)).toMatchObject({ approves_handovers: true });

  expect(await save([' Jury  duty ', '', 'JURY DUTY', 'Sick'])).toBe('done');
  expect(await save(['Sabbatical'], 'coexist')).toBe('done');
  expect(await getCompany(db)).toMatchObject({
    approves_handovers: false,
    time_off_types: ['Jury duty', 'Sick'],
  });
});

test('the inbox is paged, counts rivals on other pages, and leaves out what waits for the sweep', async () => {
  const { db } = await aDatabase();
  const { ann, ben, bid, shiftIn } = await openDesk(db);

  const [sooner, later] = [
    await shiftIn(1, { needs_approval: true }),
    await shiftIn(9, { needs_approval: true }),
  ];
  const bids = [await bid(ben, later), await bid(ann, sooner), await bid(ben, sooner)];
  const load = (page: number, now = new Date()) =>
    loadInbox(db, { mode: 'standalone', now }, { page, pageSize: 1 });

  expect(await load(2)).toMatchObject({
    rows: [{ request: { id: bids[2]?.id }, rivals: 1 }],
    page: { total: 3 },
  });
  expect(await load(7)).toMatchObject({ rows: [{ request: { id: bids[0]?.id }, rivals: 0 }] });
  expect((await load(1, sooner.starts_at)).counts.office).toBe(1);

  await db.updateTable('people').set({ is_active: false }).where('id', '=', ben.id).execute();

  expect(await load(1)).toMatchObject({
    rows: [{ doctor: { id: ann.id }, rivals: 0 }],
    counts: { office: 1 },
  });
});

test("the inbox of one shift has only that shift's closed requests", async () => {
  const { db } = await aDatabase();
  const { ann, ben, bid, decide, shiftIn } = await openDesk(db);

  const wanted = await shiftIn(1, { needs_approval: true });
  const onIt = await bid(ann, wanted);
  await decide('approve', onIt);
  await decide('approve', await bid(ben, await shiftIn(9, { needs_approval: true })));

  expect(await listLatelyClosed(db, new Date(), { shiftId: wanted.id })).toMatchObject([
    { request: { id: onIt.id } },
  ]);
});
