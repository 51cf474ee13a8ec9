import { expect, test } from 'vitest';
import type { TypedTimes } from '@/lib/time-clock/entries/typed-times';
import { acceptCorrection } from '@/lib/time-clock/office/accept-correction';
import { adjustEntry } from '@/lib/time-clock/office/adjust';
import { declineCorrection } from '@/lib/time-clock/office/corrections';
import { writeEntryItem } from '@/lib/time-clock/office/revise';
import { requestCorrection } from '@/lib/time-clock/request-correction';
import { listLines } from '@/lib/time-clock/timesheet';
import { withdrawCorrection } from '@/lib/time-clock/withdraw-correction';
import { actingAs, outcomeOf } from '@/tests/support/office';
import { sharedCompany } from '@/tests/support/shared-company';
import { changeShift } from '@/tests/support/working-day';
import { aDoctor, on } from '../doctor';

const company = sharedCompany({ mode: 'standalone' });

const NOW = on('Tue', '08:00');
const PROPOSED = { starts_at: on('Mon', '08:00'), ends_at: on('Mon', '18:00'), breakMinutes: 45 };

async function anAsker({ hasWorked = true } = {}) {
  const own = await aDoctor(company);
  const { doctor, monday } = own;
  const act = actingAs(company.db, doctor, 'standalone', NOW);

  const work = async () => {
    await own.clockIn(monday, on('Mon', '09:00'));
    await own.clockOut(monday, on('Mon', '17:00'));
  };
  if (hasWorked) await work();

  const line = async () =>
    (await listLines(company.db, { first: '2027-03-01', last: '2027-03-01', doctorId: doctor.id }, NOW))[0]!;
  const see = async () => {
    const { correction, entry } = await line();

    return { correctionId: correction!.id, seen: entry ? writeEntryItem(entry) : '' };
  };

  return {
    ...own,
    act,
    line,
    see,
    work,

    async ask(times: TypedTimes = PROPOSED) {
      const request = {
        doctorId: doctor.id,
        entryId: (await line()).entry?.id,
        shiftId: monday.id,
        reason: 'Came early',
        times,
      };

      return outcomeOf(await act((tx) => requestCorrection(tx, request, NOW)));
    },

    accept: async (seen: Awaited<ReturnType<typeof see>>) =>
      outcomeOf(await act((tx, acting) => acceptCorrection(tx, acting, seen))),

    async mail() {
      await company.deliver();

      return company.mailbox.mail.filter(({ to }) => to === doctor.email);
    },
  };
}

test.each([true, false])(
  'accepting sets and approves the times once, and tells the doctor (has an entry: %s)',
  async (hasWorked) => {
    const { accept, ask, line, mail, see } = await anAsker({ hasWorked });
    await ask();
    const seen = await see();

    expect([await accept(seen), await accept(seen)]).toEqual(['done', 'already_answered']);
    expect(await line()).toMatchObject({
      paidMinutes: 555,
      entry: { approved_at: NOW },
      correction: { outcome: 'accepted' },
    });
    expect(await mail()).toMatchObject([
      {
        subject: 'Your correction was accepted: Mon, Mar 1',
        text: expect.stringContaining('8 am to 6 pm, with a break of 45 min'),
      },
    ]);
  },
);

test('a proposal must make sense', async () => {
  const { ask } = await anAsker();

  expect([
    await ask({ ...PROPOSED, ends_at: on('Mon', '07:00') }),
    await ask({ ...PROPOSED, ends_at: on('Tue', '09:00') }),
    await ask({ ...PROPOSED, breakMinutes: 600 }),
  ]).toEqual(['backwards', 'in_future', 'break_too_long']);
});

test('only its doctor can withdraw a request, which then cannot be accepted and can be made again', async () => {
  const { accept, act, ask, doctor, mail, see } = await anAsker();
  await ask();
  const seen = await see();
  const withdraw = async (doctorId: number) =>
    outcomeOf(await act((tx) => withdrawCorrection(tx, doctorId, seen.correctionId)));

  expect([await withdraw(doctor.id + 1), await withdraw(doctor.id), await accept(seen), await ask()]).toEqual(
    ['already_answered', 'done', 'already_answered', 'done'],
  );
  expect(await mail()).toEqual([]);
});

test('the doctor is told of a refusal, and of other times than they asked for', async () => {
  const { act, ask, line, mail, monday, see } = await anAsker();
  await ask();
  const { correctionId } = await see();
  await act((tx) => declineCorrection(tx, correctionId, 'The hospital says nine'));
  expect(await mail()).toMatchObject([{ text: expect.stringContaining('The hospital says nine') }]);

  await ask();
  const { entry } = await line();
  await act((tx, acting) =>
    adjustEntry(tx, acting, entry!, { ...monday, starts_at: on('Mon', '08:30') }, 'Half way'),
  );

  expect((await mail())[0]).toMatchObject({ subject: 'The office has changed your time: Mon, Mar 1' });
});

test('punches that arrive after a request for missing time are corrected, not doubled', async () => {
  const { accept, ask, lines, see, work } = await anAsker({ hasWorked: false });
  await ask();
  const stale = await see();
  await work();

  expect([await accept(stale), await accept(await see())]).toEqual(['changed', 'done']);
  expect(await lines()).toMatchObject([{ paidMinutes: 555 }]);
});

test('a request stays with its doctor when the shift goes to another', async () => {
  const { accept, ask, lines, monday, see } = await anAsker({ hasWorked: false });
  const other = await aDoctor(company);
  await ask();
  await changeShift(company, monday, { doctor_id: other.doctor.id });

  const theirs = await listLines(
    company.db,
    { first: '2027-03-01', last: '2027-03-01', doctorId: other.doctor.id },
    NOW,
  );
  expect(theirs.map(({ correction }) => correction)).toEqual([undefined, undefined]);

  await accept(await see());
  expect([await lines(), await other.lines()]).toMatchObject([[{ paidMinutes: 555 }], []]);
});

test('a doctor hears nothing of an entry that has gone to another since they asked', async () => {
  const { act, ask, line, mail, monday } = await anAsker();
  const other = await aDoctor(company);
  await ask();
  const entry = (await line()).entry!;
  await company.db
    .updateTable('time_entries')
    .set({ doctor_id: other.doctor.id })
    .where('id', '=', entry.id)
    .execute();

  expect(
    outcomeOf(await act((tx, acting) => adjustEntry(tx, acting, entry, monday, 'A private reason'))),
  ).toBe('done');
  expect(await mail()).toEqual([]);
});

test('a break that is punched after the end which the office typed is flagged, and one within it is not', async () => {
  const { act, clockIn, endBreak, line, monday, startBreak } = await anAsker({ hasWorked: false });
  await clockIn(monday, on('Mon', '09:20'));

  const typed = { starts_at: on('Mon', '09:00'), ends_at: on('Mon', '11:00') };
  await act(async (tx, acting) => adjustEntry(tx, acting, (await line()).entry!, typed, 'Came on time'));

  await startBreak(monday, on('Mon', '10:00'), { isOffline: true });
  await endBreak(monday, on('Mon', '10:10'), { isOffline: true });
  expect((await line()).flags).not.toContain('conflict');

  await startBreak(monday, on('Mon', '13:00'), { isOffline: true });
  expect((await line()).flags).toContain('conflict');
});
