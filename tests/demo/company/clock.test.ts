import { expect, it } from 'vitest';
import { featuredPeople, sampleCompany } from '@/demo/company/sample';
import { hasClash } from '@/demo/wiw/changes/eligibility';
import { DAY, HOUR, MINUTE } from '@/demo/wiw/durations';

it.each([
  ['2031-05-06T04:03:10Z', 1],
  ['2031-05-06T16:59:59Z', 2],
  ['2031-11-02T06:30:00Z', 3],
  ['2031-03-09T03:45:00Z', 4],
])('is at work at %s with seed %s, but for one doctor who can clock in', (date, seed) => {
  const now = Date.parse(date);
  const account = sampleCompany({ now: new Date(now), seed });
  const featured = featuredPeople(account).map(
    ({ email }) => account.users.find((user) => user.email === email)!.id,
  );

  const running = account.shifts.filter(
    (shift) => shift.user_id && shift.start_time <= now && now < shift.end_time,
  );
  const hers = running.find((shift) => shift.user_id === featured[0])!;

  expect(hers).toMatchObject({
    published: true,
    notified_at: expect.any(Number),
    end_time: hers.start_time + 8 * HOUR,
  });
  expect(now - hers.start_time).toBeLessThan(HOUR);
  expect(hasClash(account, hers.user_id, hers)).toBe(false);

  const open = account.times.filter((time) => time.end_time === null);
  expect(open.map((time) => time.user_id)).not.toContain(hers.user_id);
  expect(account.times.filter((time) => time.shift_id === hers.id || time.updated_at > now)).toEqual([]);
  expect(open.length).toBeGreaterThanOrEqual(0.75 * (running.length - 1));

  const late = running.filter((shift) => shift !== hers && !open.some((time) => time.shift_id === shift.id));
  const soon = account.shifts.filter((shift) => now < shift.start_time && shift.start_time < now + 2 * DAY);

  expect(open.length).toBeGreaterThanOrEqual(3);
  expect(late.map((shift) => Math.floor((now - shift.start_time) / (5 * MINUTE)) * 5)).toContain(20);
  expect(soon.filter((shift) => shift.user_id && shift.notified_at).length).toBeGreaterThan(10);
  expect(soon.filter((shift) => !shift.user_id && shift.published).length).toBeGreaterThanOrEqual(2);

  for (const { id } of open) {
    expect(account.punches.filter((punch) => punch.time_id === id)).toMatchObject([{ type: 1 }]);
  }

  for (const id of featured) {
    const worked = account.times.filter((time) => time.user_id === id && time.start_time > now - 28 * DAY);

    expect(worked.length).toBeGreaterThanOrEqual(2);
  }
});
