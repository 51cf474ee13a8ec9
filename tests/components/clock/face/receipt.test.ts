import { expect, test } from 'vitest';
import { computeFace } from '@/components/clock/face/face';
import type { Unsent } from '@/components/clock/face/replay';
import type { Person } from '@/lib/people/person';
import { loadClockState } from '@/lib/time-clock/clock-state';
import { aDoctor, on } from '@/tests/lib/time-clock/doctor';
import { sharedCompany } from '@/tests/support/shared-company';

const company = sharedCompany({ mode: 'standalone' });

async function readFace(doctor: Person, now: Date, unsent: Unsent[] = []) {
  return computeFace(
    await loadClockState(company.db, { mode: 'standalone', now }, doctor),
    unsent,
    now.getTime(),
  );
}

test("the phone's receipt is the one that the server then gives, with the timesheet's total", async () => {
  const { clockIn, clockOut, doctor, lines, monday, tuesday } = await aDoctor(company);
  const end = on('Mon', '17:20');

  await clockIn(monday, on('Mon', '09:00'));
  await clockIn(monday, on('Mon', '12:00'), { direction: 'break_start' });
  await clockIn(monday, on('Mon', '12:45'), { direction: 'break_end' });
  const offline = await readFace(doctor, end, [{ direction: 'out', shiftId: monday.id, at: end.getTime() }]);

  await clockOut(monday, end);
  const online = await readFace(doctor, end);

  expect(online).toMatchObject({
    receipt: { shiftId: monday.id, breakMinutes: 45, paidMinutes: 455 },
    upcoming: { id: tuesday.id },
  });
  expect(offline.receipt).toEqual({ ...online.receipt, isOnPhone: true });
  expect((await lines())[0]?.paidMinutes).toBe(455);
});

test("time with no shift is worded with its own hospital, in that hospital's zone", async () => {
  const { clockOut, doctor, monday } = await aDoctor(company);
  const where = { place: 'Aspen', zone: 'America/Denver', when: expect.stringContaining('MST') };

  await company.write(async (tx) => {
    const { id } = await tx
      .insertInto('hospitals')
      .values({ name: where.place, time_zone: where.zone })
      .returning('id')
      .executeTakeFirstOrThrow();

    await tx
      .insertInto('time_entries')
      .values({ doctor_id: doctor.id, hospital_id: id, source: 'punch', starts_at: on('Mon', '09:00') })
      .execute();
  });
  expect((await readFace(doctor, on('Mon', '10:00'))).running).toMatchObject(where);

  await clockOut(monday, on('Mon', '11:00'), { shiftId: null });
  expect((await readFace(doctor, on('Mon', '11:00'))).receipt).toMatchObject({ ...where, paidMinutes: 120 });
});
