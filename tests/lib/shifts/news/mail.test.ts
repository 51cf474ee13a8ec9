import { sql } from 'kysely';
import { describe, expect, test } from 'vitest';
import { addShift, addTime, addUser } from '@/demo/wiw/builders';
import { offerShift } from '@/lib/doctor-requests/ask/offer-shift';
import { withdrawRequest } from '@/lib/doctor-requests/ask/withdraw';
import { MAIL_KIND_NAMES } from '@/lib/mail/kinds';
import { setMutedMail } from '@/lib/people/set-muted-mail';
import { setException } from '@/lib/rollout/set-reach';
import { alertDoctors } from '@/lib/saved-searches/alert-doctors';
import { removeSearch } from '@/lib/saved-searches/remove-search';
import { saveSearch } from '@/lib/saved-searches/save-search';
import { remindOfShifts } from '@/lib/shifts/news/remind';
import { releaseShift } from '@/lib/shifts/release';
import type { ShiftFacts } from '@/lib/shifts/save';
import { NO_FILTERS } from '@/lib/shifts/shopping/filters';
import { findCover } from '@/lib/staffing/find-cover';
import { HOUR } from '@/lib/time/spans';
import { chaseClockOuts } from '@/lib/time-clock/chase-clock-outs';
import { answerCorrections } from '@/lib/time-clock/office/corrections';
import { requestCorrection } from '@/lib/time-clock/request-correction';
import { scanOpen } from '@/lib/wheniwork/scans/scan-open';
import type { Company } from '@/tests/support/company';
import { aCompany } from '@/tests/support/fixtures';
import { accepted } from '@/tests/support/office';
import { insertDoctor, insertHospital, insertShift } from '@/tests/support/records';
import { sharedCompany } from '@/tests/support/shared-company';
import { inDays } from '@/tests/support/wiw';
import { actAs, changeShift, inHours, phoneOf, rollOut } from '@/tests/support/working-day';

/** Delivers the outbox, and returns all that someone has had, oldest first. */
async function mailTo({ deliver, mailbox }: Company, { email }: { email: string | null }) {
  await deliver();

  return mailbox.mail.filter(({ to }) => to === email).reverse();
}

async function headingsTo(company: Company, person: { email: string | null }) {
  return (await mailTo(company, person)).map(({ text }) => text.split('\n')[0]);
}

test('the import and the past send nothing, and each piece of news from When I Work is sent once', async () => {
  const company = await aCompany();
  const { account, db, scan, take, wiw } = company;
  const user = addUser(account);
  const open = addShift(account, inDays(5));
  const past = addShift(account, { ...inDays(-1), user_id: user.id });
  addShift(account, { ...inDays(0.25), user_id: user.id, notified_at: inDays(-1).start_time });
  addTime(account, { shift_id: past.id, start_time: past.start_time, end_time: null });

  await scan();
  await scan(scanOpen);
  await remindOfShifts(db, new Date());
  await chaseClockOuts(db, new Date());
  wiw.office.editShift(past.id, { end_time: past.end_time + HOUR });
  wiw.office.notify(past.id);
  wiw.office.createShift({ ...inDays(-2), user_id: user.id });
  await scan();
  expect(await headingsTo(company, user)).toEqual([]);

  await take(user, open);
  await company.deliver();
  for (const change of [
    () => wiw.office.notify(open.id),
    () => wiw.office.editShift(open.id, { end_time: open.end_time + HOUR }),
    () => wiw.office.editShift(open.id, { color: '000000' }),
    () => wiw.office.deleteShift(open.id),
  ]) {
    change();
    await scan();
    await company.deliver();
  }
  await scan();

  expect(await headingsTo(company, user)).toEqual([
    'This shift is yours',
    'Your shift is confirmed',
    'Your shift has changed',
    'Your shift is cancelled',
  ]);
});

describe('on its own', () => {
  const company = sharedCompany({ mode: 'standalone' });

  const aDoctor = () => insertDoctor(company.db, { email: `${crypto.randomUUID()}@example.com` });
  const aShiftOf = ({ id }: { id: number }, fields: Partial<ShiftFacts> = {}) =>
    insertShift(company.db, { doctor_id: id, starts_at: inHours(6), ...fields });

  test('a doctor who turns one kind off gets all the others', async () => {
    const doctors = await Promise.all(MAIL_KIND_NAMES.map(aDoctor));
    const colleague = await aDoctor();

    for (const [index, doctor] of doctors.entries()) {
      await company.write((tx) => setMutedMail(tx, doctor.id, [MAIL_KIND_NAMES[index]!]));
      const shift = await insertShift(company.db, { starts_at: inHours(6) });

      await changeShift(company, shift, { doctor_id: doctor.id });
      await changeShift(company, shift, { approved_at: new Date(), ends_at: inHours(15) });
      await remindOfShifts(company.db, new Date());
      await phoneOf(company, doctor).clockIn(shift, inHours(6));
      await chaseClockOuts(company.db, inHours(16));
      await company.write(async (tx) => {
        await requestCorrection(tx, { doctorId: doctor.id, shiftId: shift.id, reason: 'I came early' });
        await answerCorrections(tx, sql`doctor_id = ${doctor.id}`, 'No');
      });
      await changeShift(company, shift, { cancelled_at: new Date() });

      const unwanted = await insertShift(company.db, { starts_at: inHours(200), doctor_id: doctor.id });
      await actAs(company, doctor, (tx, acting) => releaseShift(tx, acting, doctor, unwanted.id));

      const search = await company.write((tx) =>
        saveSearch(tx, { doctor, filters: NO_FILTERS, now: new Date() }, '2000-01-01'),
      );
      await changeShift(
        company,
        await insertShift(company.db, { starts_at: inHours(400 + index), is_published: false }),
        { is_published: true },
      );
      await alertDoctors(company.db, await company.locum.acting());
      await company.write((tx) => removeSearch(tx, doctor.id, accepted(search).id));

      const colleagues = await insertShift(company.db, { starts_at: inHours(300), doctor_id: colleague.id });
      await actAs(company, colleague, async (tx, acting) => {
        const offer = await offerShift(tx, acting, colleague, { shiftId: colleagues.id, to: [doctor.id] });
        await withdrawRequest(tx, acting, colleague, accepted(offer).id);
        await findCover(tx, acting, { id: colleagues.id }, { reason: 'Sick', ask: [doctor.id] });
      });
    }
    const posted = await company.db.selectFrom('outbox').select(['kind', 'record']).execute();

    for (const [index, { id }] of doctors.entries()) {
      const kinds = posted.filter(({ record }) => record === `mail to ${id}`).map(({ kind }) => kind);
      expect(kinds.sort()).toEqual(MAIL_KIND_NAMES.toSpliced(index, 1).sort());
    }
    await company.db.deleteFrom('outbox').execute();
  });

  test('a reminder comes once with the clock-in link, and outlasts a mail server that is down', async () => {
    const doctor = await aDoctor();
    const shift = await aShiftOf(doctor);
    await aShiftOf(doctor, { starts_at: inHours(30) });

    company.mailbox.isDown = true;
    await remindOfShifts(company.db, new Date());
    await company.deliver();
    company.mailbox.isDown = false;
    await remindOfShifts(company.db, new Date());

    expect((await mailTo(company, doctor)).map(({ text }) => text)).toEqual([
      expect.stringContaining(`${company.locum.settings.appUrl}/clock?shift=${shift.id}`),
    ]);
  });

  test('nobody is reminded of a shift that has been cancelled, whatever status was set by hand', async () => {
    const doctor = await aDoctor();
    await aShiftOf(doctor, { manual_status: 'filled', cancelled_at: new Date() });

    await remindOfShifts(company.db, new Date());

    expect(await mailTo(company, doctor)).toEqual([]);
  });

  test('a handover tells both doctors, and what people typed stays text', async () => {
    const [from, to] = [await aDoctor(), await aDoctor()];
    const hospital = await insertHospital(company.db, { name: 'Cats & <Dogs>\r\nBcc: x@example.com' });
    const shift = await aShiftOf(from, {
      starts_at: inHours(50),
      hospital_id: hospital.id,
      notes: '<b>Boots</b>',
    });

    await changeShift(company, shift, { doctor_id: to.id });
    const [letter] = await mailTo(company, to);

    expect(await headingsTo(company, from)).toEqual(['Your shift is cancelled']);
    expect(letter?.subject).toContain('Cats & <Dogs> Bcc: x@example.com');
    expect(letter?.text).toContain('Notes: <b>Boots</b>');
    expect(letter?.html).toContain('Boots');
    expect(letter?.html).not.toMatch(/<b>|<Dogs>/);
  });

  test('mail follows its rollout, and never links to a feature that the doctor lacks', async () => {
    const [named, other] = [await aDoctor(), await aDoctor()];
    for (const feature of ['emails', 'time-clock'] as const) await rollOut(company, feature, 'admins');
    await company.write((tx) => setException(tx, 'emails', named.id, true));

    for (const doctor of [named, other]) await aShiftOf(doctor);
    await remindOfShifts(company.db, new Date());

    expect(await mailTo(company, other)).toEqual([]);
    expect(await mailTo(company, named)).toMatchObject([{ text: expect.not.stringContaining('/clock') }]);
  });
});
