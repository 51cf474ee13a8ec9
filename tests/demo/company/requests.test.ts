import { DateTime } from 'luxon';
import { describe, expect, it } from 'vitest';
import { sampleCompany } from '@/demo/company/sample';
import { isEligible } from '@/demo/wiw/changes/eligibility';
import { isUndecided } from '@/demo/wiw/changes/swaps';
import { SWAP_TYPE } from '@/demo/wiw/planning-records';
import { ROLE, type Shift, TIME_OFF_STATUS } from '@/demo/wiw/records';

describe.each([
  ['2031-03-08T15:00:00Z', undefined],
  ['2031-11-03T04:30:00Z', 7],
])('on %s with seed %s', (date, seed) => {
  const now = Date.parse(date);
  const account = sampleCompany({ now: new Date(now), seed });

  const getShift = (id: number) => account.shifts.find((shift) => shift.id === id)!;
  const getUser = (id: number) => account.users.find((user) => user.id === id)!;

  function expectCanWork(userId: number, shift: Shift) {
    const user = getUser(userId);

    expect(shift.published && shift.user_id !== userId).toBe(true);
    expect(user).toMatchObject({ role: ROLE.employee, is_active: true });
    expect(user.locations).toContain(shift.location_id);
    expect(isEligible(account, user, shift)).toBe(true);
  }

  it('has open swaps and drops that every recipient could accept', () => {
    const open = account.swaps.filter(isUndecided);
    expect(new Set(open.map(({ type, status }) => `${type} ${status}`)).size).toBe(4);

    for (const { user_id, shift_id, type, statuses = [] } of open) {
      const shift = getShift(shift_id);
      expect(shift.user_id).toBe(user_id);
      expect(shift.start_time).toBeGreaterThan(now);
      expect(statuses).not.toEqual([]);

      for (const recipient of statuses) {
        expectCanWork(recipient.user_id, shift);
        expect(recipient.shift_id === 0).toBe(type === SWAP_TYPE.drop);
        if (type === SWAP_TYPE.drop) continue;

        const wanted = getShift(recipient.shift_id);
        expect(wanted.user_id).toBe(recipient.user_id);
        expect(wanted.start_time).toBeGreaterThan(now);
        expectCanWork(user_id, wanted);
      }
    }
  });

  it('has shifts with three bids and with none, all from doctors who could work them', () => {
    const requests = account.openshiftapprovalrequests;
    expect(requests.map(({ user_requests }) => user_requests.length)).toEqual(expect.arrayContaining([0, 3]));

    for (const { shift_id, user_requests } of requests) {
      for (const bid of user_requests) {
        expectCanWork(bid.user_id, getShift(shift_id));
        expect(bid.created_at).toBeLessThan(now);
      }
    }
  });

  it('has pending time off over a booked shift', () => {
    const covering = account.requests.filter(
      ({ user_id, user_status, start_time, end_time }) =>
        user_status === TIME_OFF_STATUS.pending &&
        account.shifts.some(
          (shift) =>
            shift.user_id === user_id && start_time <= shift.start_time && shift.end_time <= end_time,
        ),
    );

    expect(covering.length).toBeGreaterThanOrEqual(2);
  });

  it.each([
    ['TU', 'Tue 00:00', true],
    ['TH', 'Thu 14:00', false],
  ])('has a doctor who is unavailable every %s', (day, start, all_day) => {
    const event = account.availabilityevents.find(
      ({ recurrence }) => recurrence === `FREQ=WEEKLY;BYDAY=${day}`,
    )!;
    const zone = getUser(event.user_id).timezone_name;

    expect(event).toMatchObject({ type: 1, all_day, recurrence_end: null });
    expect(DateTime.fromMillis(event.start_time, { zone, locale: 'en' }).toFormat('ccc HH:mm')).toBe(start);
  });
});
