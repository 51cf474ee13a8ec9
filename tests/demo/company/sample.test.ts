import tzLookup from '@photostructure/tz-lookup';
import { DateTime } from 'luxon';
import { describe, expect, it, vi } from 'vitest';
import { listHospitalPhones } from '@/demo/company/directory/phones';
import { featuredPeople, officeEmail, sampleCompany } from '@/demo/company/sample';
import { DAY } from '@/demo/wiw/durations';
import { ROLE, type Shift, TIME_OFF_STATUS, type Time, type User } from '@/demo/wiw/records';

type Span = { start_time: number; end_time: number };

const overlap = (one: Span, other: Span) =>
  one.start_time < other.end_time && other.start_time < one.end_time;

it('depends on the seed and the moment given, and on nothing else', () => {
  const morning = sampleCompany({ now: new Date('2031-05-06T11:00:00Z') });

  vi.setSystemTime('2040-01-01');
  const again = sampleCompany({ now: new Date('2031-05-06T11:00:00Z') });
  vi.useRealTimers();

  expect(JSON.parse(JSON.stringify(again))).toEqual(morning);
  expect(sampleCompany({ now: new Date('2031-05-06T11:00:00Z'), seed: 2 }).shifts[9]).not.toEqual(
    morning.shifts[9],
  );
});

describe.each([
  ['2031-03-08T15:00:00Z', undefined],
  ['2031-11-02T15:00:00Z', 7],
])('on %s with seed %s', (date, seed) => {
  const now = Date.parse(date);
  const account = sampleCompany({ now: new Date(now), seed });
  const doctors = account.users.filter((user) => user.role === ROLE.employee);

  const clocked = account.times.filter((time) => time.creator_id === time.user_id);

  const openTo = (doctor: User) =>
    account.shifts.filter(
      (shift) =>
        shift.user_id === 0 &&
        shift.published &&
        shift.start_time > now &&
        doctor.locations.includes(shift.location_id) &&
        doctor.positions.includes(shift.position_id) &&
        (shift.linked_users?.includes(doctor.id) ?? true),
    );

  it('has its people, all with addresses and numbers that reach nobody', () => {
    expect(doctors).toHaveLength(60);
    expect(new Set(account.users.map((user) => user.email)).size).toBe(64);
    expect(account.users[0]!.locations).toHaveLength(1);
    expect(account.users.find((user) => user.email === officeEmail(account))).toMatchObject({
      role: ROLE.admin,
    });

    for (const user of account.users) {
      expect(user.email).toMatch(/^[a-z.-]+@example\.com$/);
      expect(user.phone_number).toMatch(/^\+1\d{3}55501\d\d$/);
    }
  });

  it('has the names and places that trip up a search', () => {
    const mailOf = (last: string) =>
      doctors.filter((user) => user.last_name === last).map(({ email }) => email);

    expect(['Muñoz', "O'Rourke", 'O’Neil', 'Kim'].map(mailOf)).toEqual([
      ['drjm@example.com'],
      ['dec.dvm@example.com'],
      ['nightvet@example.com'],
      ['sk.relief@example.com', 'catdoc@example.com'],
    ]);
    expect(account.sites.filter((site) => site.is_deleted)).toHaveLength(1);
    expect(new Set(listHospitalPhones(account).values()).size).toBe(82);
  });

  it('has 82 hospitals in four zones, whose shifts start at natural local hours', () => {
    const zones = new Map(account.sites.map((site) => [site.id, tzLookup(site.latitude, site.longitude)]));
    // Some of those under way start whenever the demo does.
    const hours = account.shifts
      .filter((shift) => shift.start_time > now || shift.end_time <= now)
      .filter((shift) => shift.site_id !== 0)
      .map((shift) => DateTime.fromMillis(shift.start_time, { zone: zones.get(shift.site_id) }).hour);

    expect(new Set(account.sites.map((site) => site.name)).size).toBe(82);
    expect(new Set(zones.values())).toEqual(
      new Set(['America/New_York', 'America/Chicago', 'America/Denver', 'America/Phoenix']),
    );
    expect([Math.min(...hours), Math.max(...hours)]).toEqual([7, 20]);
  });

  it.each<[string, (shift: Shift) => unknown]>([
    ['drafts', (shift) => !shift.published],
    ['assigned and not notified', (shift) => shift.user_id && !shift.notified_at && shift.start_time > now],
    ['assigned and notified', (shift) => shift.user_id && shift.notified_at && shift.start_time > now],
    ['never filled', (shift) => !shift.user_id && shift.end_time < now],
    ['with several places', (shift) => shift.instances > 1],
    ['offered to a few', (shift) => shift.linked_users],
    ['needing approval', (shift) => shift.openshift_approval_request_id],
    ['with no site', (shift) => !shift.site_id],
    ['with no position', (shift) => !shift.position_id],
  ])('has shifts that are %s', (_, isOne) => {
    expect(account.shifts.filter(isOne).length).toBeGreaterThan(3);
  });

  it('has some of everything, and about 3,500 shifts, none changed in the future', () => {
    const empty = Object.entries(account).filter(([, list]) => Array.isArray(list) && list.length === 0);

    expect(empty.map(([key]) => key)).toEqual(['deletedShifts', 'history']);
    expect(Math.abs(account.shifts.length - 3500)).toBeLessThan(300);
    expect(account.shifts.filter((shift) => shift.updated_at > now)).toEqual([]);
    expect(account.punches).toHaveLength(clocked.length + clocked.filter((time) => time.end_time).length);
  });

  it('gives every doctor an employee code of their own', () => {
    expect(new Set(doctors.map((doctor) => doctor.employee_code).filter(Boolean)).size).toBe(60);
  });

  it('has a break inside most finished times whose shift has one, and in no others', () => {
    const shiftIds = new Set(account.shifts.filter((shift) => shift.break_time).map(({ id }) => id));
    const due = clocked.filter((time) => time.end_time && shiftIds.has(time.shift_id));

    expect(account.shiftBreaks.length / due.length).toBeGreaterThan(0.75);
    expect(account.shiftBreaks.length).toBeLessThan(due.length);

    for (const { time_id, start, end } of account.shiftBreaks) {
      const time = due.find(({ id }) => id === time_id)!;

      expect(time.start_time < start! && end! < time.end_time!).toBe(true);
    }
  });

  it('has one overlap and one time with no shift in the last week, for doctors who are not featured', () => {
    const ended = account.times.filter((time): time is Time & Span => time.end_time !== null);
    const recent = ended.filter((time) => time.start_time > now - 7 * DAY);
    const featured = featuredPeople(account).map(({ email }) => email);

    // Shifts that are back to back overlap too, by the minutes that the first ran late.
    const overlapping = recent.filter((time) =>
      recent.some((other) => other !== time && other.shift_id === time.shift_id && overlap(time, other)),
    );
    const unscheduled = recent.filter((time) => !time.shift_id);

    expect(overlapping).toHaveLength(2);
    expect(unscheduled).toHaveLength(1);
    expect(unscheduled[0]!.site_id).not.toBe(0);

    for (const { user_id } of [...overlapping, ...unscheduled]) {
      expect(featured).not.toContain(doctors.find(({ id }) => id === user_id)!.email);
    }
  });

  it('double-books nobody, and gives no future work to those who have left', () => {
    for (const doctor of doctors) {
      const own = account.shifts.filter((shift) => shift.user_id === doctor.id);

      expect(own.filter((shift) => own.some((other) => other !== shift && overlap(shift, other)))).toEqual(
        [],
      );
      expect(own.filter((shift) => doctor.is_deleted && shift.end_time > now)).toEqual([]);
    }
  });

  it('offers a doctor of one region 60 to 200 open shifts', () => {
    const counts = doctors
      .filter((doctor) => doctor.locations.length === 1)
      .map((doctor) => openTo(doctor).length);

    expect(Math.min(...counts)).toBeGreaterThanOrEqual(60);
    expect(Math.max(...counts)).toBeLessThanOrEqual(200);
  });

  it('features three doctors with work soon, clashes and time off', () => {
    const featured = featuredPeople(account);

    expect(featured.map(({ about }) => about.split(' around ')[1])).toEqual([
      'Raleigh',
      'Nashville',
      'Denver',
    ]);

    for (const { email } of featured) {
      const doctor = doctors.find((user) => user.email === email)!;
      const own = account.shifts.filter((shift) => shift.user_id === doctor.id);
      const away = account.requests.filter(
        (request) => request.user_id === doctor.id && request.user_status === TIME_OFF_STATUS.accepted,
      );
      const open = openTo(doctor);

      expect(open.some((shift) => shift.start_time < now + 7 * DAY)).toBe(true);
      expect(open.some((shift) => own.some((other) => overlap(shift, other)))).toBe(true);
      expect(open.some((shift) => away.some((request) => overlap(shift, request)))).toBe(true);
    }
  });
});
