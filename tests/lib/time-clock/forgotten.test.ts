import { expect, test } from 'vitest';
import { computeFace } from '@/components/clock/face/face';
import type { Person } from '@/lib/people/person';
import { chaseClockOuts } from '@/lib/time-clock/chase-clock-outs';
import { loadClockState } from '@/lib/time-clock/clock-state';
import { finishForgotten } from '@/lib/time-clock/finish-forgotten';
import { type CorrectionRequest, requestCorrection } from '@/lib/time-clock/request-correction';
import { sharedCompany } from '@/tests/support/shared-company';
import { actAs } from '@/tests/support/working-day';
import { aDoctor, on } from './doctor';

const company = sharedCompany({ mode: 'standalone' });

function finish(doctor: Person, entryId: number, endsAt: Date) {
  const input = { doctorId: doctor.id, entryId, endsAt };

  return actAs(company, doctor, (tx, acting) => finishForgotten(tx, acting, input), on('Tue', '10:00'));
}

test('on Tuesday the doctor is asked when Monday ended and is free to clock in, and Monday is flagged', async () => {
  const { clockIn, doctor, lines, monday, statusOf, tuesday } = await aDoctor(company);
  await clockIn(monday, on('Mon', '09:00'));

  const now = on('Tue', '08:55');
  const face = computeFace(
    await loadClockState(company.db, { mode: 'standalone', now }, doctor),
    [],
    now.getTime(),
  );
  expect(face).toMatchObject({
    running: undefined,
    next: { id: tuesday.id, isOpen: true },
    forgotten: [{ shiftId: monday.id, likelyEnd: '2027-03-01T17:00' }],
  });

  await clockIn(tuesday, now);
  await finish(doctor, face.forgotten[0]!.entryId, on('Mon', '17:30'));

  expect(await lines()).toMatchObject([
    { flags: ['missed_clock_out'], workedMinutes: 510 },
    { flags: [], entry: { ends_at: null } },
  ]);
  expect([await statusOf(monday), await statusOf(tuesday)]).toEqual(['completed', 'in_progress']);
});

test('the real time must make sense, and is given once, by its own doctor', async () => {
  const { clockIn, doctor, entries, monday, tuesday } = await aDoctor(company);
  await clockIn(monday, on('Mon', '09:00'));
  await clockIn(tuesday, on('Tue', '09:00'));
  const { id } = (await entries())[0]!;

  expect([
    await finish(doctor, id, on('Mon', '08:00')),
    await finish(doctor, id, on('Tue', '09:30')),
    await finish(doctor, id, on('Tue', '11:00')),
    await finish((await aDoctor(company)).doctor, id, on('Mon', '17:00')),
    await finish(doctor, id, on('Mon', '17:00')),
    await finish(doctor, id, on('Mon', '18:00')),
  ]).toMatchObject([
    { refused: 'backwards' },
    { refused: 'overlap' },
    { refused: 'in_future' },
    { refused: 'gone' },
    { ends_at: on('Mon', '17:00') },
    { refused: 'already_ended' },
  ]);
});

test('a forgotten clock-out gets one reminder with its link, and later a flag that a late punch lifts', async () => {
  const { clockIn, clockOut, doctor, lines, monday } = await aDoctor(company);
  await clockIn(monday, on('Mon', '09:00'));

  async function mailBy(time: string) {
    await chaseClockOuts(company.db, on('Mon', time));
    await company.deliver();

    return company.mailbox.mail.filter(({ to }) => to === doctor.email).map(({ text }) => text);
  }

  expect(await mailBy('17:29')).toEqual([]);
  expect(await mailBy('17:31')).toEqual([expect.stringContaining(`/clock?shift=${monday.id}`)]);
  expect(await lines()).toMatchObject([{ flags: [] }]);

  expect(await mailBy('21:01')).toHaveLength(1);
  expect(await lines()).toMatchObject([{ flags: ['missed_clock_out'] }]);

  await clockOut(monday, on('Mon', '17:00'), { receivedAt: on('Tue', '07:00') });
  expect(await lines()).toMatchObject([{ flags: ['offline'], workedMinutes: 480 }]);
});

test('a doctor asks once, with a reason, about an entry or a shift of their own', async () => {
  const { clockIn, doctor, entries, lines, monday, tuesday } = await aDoctor(company);
  const other = await aDoctor(company);
  await clockIn(monday, on('Mon', '09:00'));
  const entryId = (await entries())[0]?.id;

  const ask = async (request: Partial<CorrectionRequest>) => {
    const whole = { doctorId: doctor.id, reason: 'I came at 8', ...request };

    return (await actAs(company, doctor, (tx) => requestCorrection(tx, whole)))?.refused ?? 'asked';
  };

  expect(await ask({ entryId, reason: '' })).toBe('needs_reason');
  expect(await ask({ entryId, doctorId: other.doctor.id })).toBe('gone');
  expect(await ask({ shiftId: other.monday.id })).toBe('not_yours');
  expect([await ask({ entryId }), await ask({ entryId })]).toEqual(['asked', 'already_asked']);
  expect([await ask({ shiftId: tuesday.id }), await ask({ shiftId: tuesday.id })]).toEqual([
    'asked',
    'already_asked',
  ]);

  expect(await lines()).toMatchObject([{ correction: { reason: 'I came at 8' } }]);
});
