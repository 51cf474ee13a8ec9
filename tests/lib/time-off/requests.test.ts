import { describe, expect, test } from 'vitest';
import { declineRequest } from '@/lib/doctor-requests/answer/decline';
import { sweepRequests } from '@/lib/doctor-requests/close/expire';
import { loadInbox } from '@/lib/doctor-requests/views/inbox';
import { listOwnRequests } from '@/lib/doctor-requests/views/own-requests';
import { checkBooking } from '@/lib/shifts/booking/check';
import { addDays } from '@/lib/time/days';
import { instantNear } from '@/lib/time/zones';
import { reviseTimeOff } from '@/lib/time-off/ask';
import { listTimeOffWithShifts } from '@/lib/time-off/booked-shifts';
import { cancelTimeOff } from '@/lib/time-off/cancel';
import { enterTimeOff } from '@/lib/time-off/enter';
import { listTimeOff } from '@/lib/time-off/list-time-off';
import { accepted, outcomeOf } from '@/tests/support/office';
import { auditsOf, insertHospital, insertShift } from '@/tests/support/records';
import { aTeam } from '@/tests/support/team';

const TODAY = new Date().toISOString().slice(0, 10);
const days = (first: number, last = first) => ({
  firstDay: addDays(TODAY, first),
  lastDay: addDays(TODAY, last),
});

test("from Los Angeles, 27 to 31 October is saved, reopened and saved as the same days, and bars the 31st's shifts", async () => {
  const team = await aTeam({ mode: 'standalone' });
  const { ann, db } = team;

  const [zone, year] = ['America/Los_Angeles', new Date().getFullYear() + 1];
  const { id: hospital_id } = await insertHospital(db, { name: 'Palm Pet Clinic', time_zone: zone });
  const shiftAt = (time: string, doctor_id: number | null = null) => {
    const starts_at = instantNear(`${year}-${time}`, zone);

    return insertShift(db, { hospital_id, doctor_id, starts_at, ends_at: new Date(+starts_at + 3_600_000) });
  };
  await shiftAt('10-01T08:00', ann.id);

  const typed = { firstDay: `${year}-10-27`, lastDay: `${year}-10-31`, type: ' vacation ' };
  const request = accepted(await team.askOff(ann, typed));

  const [{ timeOff: reopened } = {}] = (await listOwnRequests(db, await team.locum.acting(), ann)).waiting;
  expect(reopened).toEqual({ ...typed, type: 'Vacation', zone });

  await team.as(ann, (tx, acting) => reviseTimeOff(tx, acting, ann, request.id, reopened!));
  expect(await auditsOf(db, 'requests')).toHaveLength(1);

  accepted(await team.approve(request));

  const barred = [];
  for (const time of ['10-26T22:30', '10-27T00:00', '10-31T08:00', '10-31T22:30', '11-01T00:00'])
    barred.push((await checkBooking(db, ann, await shiftAt(time), { by: 'doctor' })).length > 0);

  expect(barred).toEqual([false, true, true, true, false]);
});

test('a half day inside approved time off is refused, and a morning and an afternoon of another day are not', async () => {
  const team = await aTeam({ mode: 'standalone' });
  accepted(await team.approve(await team.askOff(team.ann, days(10, 12))));

  expect(await team.askOff(team.ann, { ...days(11), until: '12:00' })).toMatchObject({
    refused: 'overlap',
    message: expect.stringContaining('approved time off'),
  });

  for (const half of [{ until: '12:00' }, { from: '12:00' }])
    expect(await team.approve(await team.askOff(team.ann, { ...days(14), ...half }))).toMatchObject({
      state: 'approved',
    });
});

test('what cannot be time off is refused with its cause', async () => {
  const team = await aTeam({ mode: 'standalone' });
  const first = await team.askOff(team.ann, days(10, 12));

  const forms = {
    backwards: { ...days(20), from: '14:00', until: '09:00' },
    in_past: days(-5, -3),
    too_long: days(20, 400),
    too_far: days(800),
    unknown_type: { ...days(20), type: 'Sabbatical' },
    note_too_long: { ...days(20), note: 'x'.repeat(501) },
    overlap: { ...days(10, 12), note: 'Another note' },
  };

  for (const [code, form] of Object.entries(forms))
    expect(outcomeOf(await team.askOff(team.ann, form))).toBe(code);
  expect(await team.askOff(team.ann, days(10, 12))).toEqual(first);
});

describe.each(['coexist', 'standalone'] as const)('in %s', (mode) => {
  test('approval drops no shift silently: each is reopened or kept, and the doctor is told which', async () => {
    const team = await aTeam({ mode });
    const { ann, db } = team;

    const [reopened, kept] = [await team.shift(10, ann), await team.shift(11, ann)];
    const request = await team.askOff(ann, days(8, 14));
    await team.readMail();

    const { rows } = await loadInbox(db, await team.locum.acting());
    expect(rows[0]?.booked.map(({ id }) => id)).toEqual([reopened.id, kept.id]);

    // Booked after the office's page was drawn.
    const late = await team.shift(12, ann);
    const choices = { reopen: [reopened.id], keep: [kept.id] };

    expect(outcomeOf(await team.approve(request))).toBe('shifts_undecided');
    expect(outcomeOf(await team.approve(request, choices))).toBe('shifts_undecided');
    expect(await team.holders(reopened, kept, late)).toEqual(['Ann', 'Ann', 'Ann']);

    const outside = await team.shift(20, ann);
    accepted(await team.approve(request, { ...choices, reopen: [reopened.id, late.id, outside.id] }));

    expect(await team.holders(reopened, kept, late, outside)).toEqual(['nobody', 'Ann', 'nobody', 'Ann']);
    expect((await team.readMail())(ann)).toMatch(/Time off: approved.*You still work/s);
    expect(await listTimeOffWithShifts(db, ann.id, new Date())).toMatchObject([
      { kept: [expect.stringContaining('Alder')] },
    ]);
    expect(await team.listPushes()).toEqual([]);
    expect(team.account.requests).toHaveLength(mode === 'coexist' ? 1 : 0);
  });

  test('the office enters it for a doctor, who can call it off again', async () => {
    const team = await aTeam({ mode });
    const { admin, ann, ben, db } = team;

    const shift = await team.shift(10, ann);
    const enter = (keep: number[]) =>
      team.as(admin, (tx, acting) => enterTimeOff(tx, acting, ann.id, { ...days(8, 12), keep }));

    expect(outcomeOf(await enter([]))).toBe('shifts_undecided');
    const request = await enter([shift.id]);
    expect(outcomeOf(await enter([shift.id]))).toBe('overlap');
    await team.deliver();

    const [period] = await listTimeOff(db, ann.id, new Date());
    await team.as(ben, (tx, acting) => cancelTimeOff(tx, acting, period!.id, ben));
    expect(await listTimeOff(db, ann.id, new Date())).toHaveLength(1);

    await team.as(ann, (tx, acting) => cancelTimeOff(tx, acting, period!.id, ann));
    await team.deliver();

    expect(await team.endings(request)).toEqual(['the doctor withdrew']);
    expect(await listTimeOff(db, ann.id, new Date())).toEqual([]);
    expect(team.account.requests.map(({ user_status }) => user_status)).toEqual(
      mode === 'coexist' ? [1] : [],
    );
  });
});

test('time off that is far ahead names its year', async () => {
  const team = await aTeam({ mode: 'standalone' });
  for (const day of [100, 465]) await team.askOff(team.ann, days(day));

  const { rows } = await loadInbox(team.db, await team.locum.acting());

  expect(rows.map(({ subject }) => /\d{4}$/.exec(subject)?.[0])).toEqual([
    undefined,
    days(465).lastDay.slice(0, 4),
  ]);
});

test('the office does not approve dates that the doctor has changed since', async () => {
  const team = await aTeam({ mode: 'standalone' });
  const request = accepted(await team.askOff(team.ann, days(10)));
  const { rows } = await loadInbox(team.db, await team.locum.acting());

  await team.as(team.ann, (tx, acting) => reviseTimeOff(tx, acting, team.ann, request.id, days(10, 40)));

  expect(outcomeOf(await team.approve(request, { stamp: rows[0]?.stamp }))).toBe('changed');
});

test('while pending it warns the office and bars nothing, and one that comes to nothing is never sent', async () => {
  const team = await aTeam();
  const shift = await team.shift(10);
  const [declined, forgotten] = [
    accepted(await team.askOff(team.ann, days(9, 12))),
    await team.askOff(team.ben, days(5)),
  ];

  expect(await checkBooking(team.db, team.ann, shift, { by: 'doctor' })).toEqual([]);
  expect(await checkBooking(team.db, team.ann, shift, { by: 'office' })).toMatchObject([
    { severity: 'warning' },
  ]);

  await team.as(team.admin, (tx, acting) => declineRequest(tx, acting, declined, 'Too many are away'));
  await sweepRequests(team.db, shift.starts_at);

  expect(await team.endings(declined, forgotten)).toEqual(['the office declined', 'the time passed']);
  expect(await team.listPushes()).toEqual([]);
  expect((await team.readMail())(team.ann)).toContain('Too many are away');
});

test("approved, it withdraws the doctor's bids in it, and frees an offer that they had said yes to", async () => {
  const team = await aTeam({ mode: 'standalone' });
  const byRequest = { requires_openshift_approval: true };

  const inside = await team.bid(team.ann, await team.shift(10, undefined, byRequest));
  const outside = await team.bid(team.ann, await team.shift(20, undefined, byRequest));
  const offer = await team.offer(team.ben, await team.shift(11, team.ben));
  await team.accept(team.ann, offer);

  accepted(await team.approve(await team.askOff(team.ann, days(8, 14))));

  expect(await team.endings(inside, outside)).toEqual(['the doctor got time off', 'pending']);
  expect(outcomeOf(await team.accept(team.cy, offer))).toBe('done');
});
