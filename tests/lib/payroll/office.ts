import type { Insertable, Updateable } from 'kysely';
import type { Company, People } from '@/db/types';
import { closePeriod } from '@/lib/payroll/close';
import { type FormatName, writePayrollFile } from '@/lib/payroll/files';
import { listPayLines } from '@/lib/payroll/ledger';
import { type Days, loadCalendar } from '@/lib/payroll/periods';
import { reopenPeriod } from '@/lib/payroll/reopen';
import { after, MINUTE } from '@/lib/time/spans';
import { parseInstant } from '@/lib/time/zones';
import type { Entry } from '@/lib/time-clock/entry';
import { addEntry } from '@/lib/time-clock/office/add';
import { adjustEntry } from '@/lib/time-clock/office/adjust';
import { approveEntry } from '@/lib/time-clock/office/approve';
import { writePayrollCsv } from '@/lib/time-clock/office/payroll';
import { readCsv } from '@/tests/support/csv';
import { aDatabase } from '@/tests/support/fixtures';
import { accepted, actingAs, insertAdmin, outcomeOf } from '@/tests/support/office';
import { insertDoctor, insertHospital, insertShift } from '@/tests/support/records';

export const NOW = new Date('2027-06-30T12:00:00Z');

/** Monday to Sunday. The first begins on 5 April 2027. */
export const WEEKS = [
  { first: '2027-04-05', last: '2027-04-11' },
  { first: '2027-04-12', last: '2027-04-18' },
  { first: '2027-04-19', last: '2027-04-25' },
  { first: '2027-04-26', last: '2027-05-02' },
] as const;

/** A wall clock in New York in 2027: `04-05 09:00`. */
export const at = (text: string) => parseInstant(`2027-${text}`, 'America/New_York')!;

/** A company that stands alone, with one doctor. */
export async function aPayrollOffice(settings: Updateable<Company> = {}) {
  const { db } = await aDatabase();
  const admin = await insertAdmin(db);
  const act = actingAs(db, admin, 'standalone', NOW);
  const hospital = await insertHospital(db, { name: 'Alder', time_zone: 'America/New_York' });

  const set = (change: Updateable<Company>) =>
    db
      .updateTable('company')
      .set({ mode: 'standalone', ...change })
      .execute();
  const hire = (fields: Partial<Insertable<People>>) => insertDoctor(db, fields);
  const ann = await hire({ name: 'Ann Reyes', email: 'ann@example.com', employee_code: '0042' });
  await set(settings);

  const approve = async (entry: { id: number }) =>
    accepted(await act((tx, acting) => approveEntry(tx, acting, entry)));
  const lines = (days: Days) => listPayLines(db, days, NOW);

  const book = (start: string, minutes: number, { doctor = ann, break_minutes = 0 } = {}) =>
    insertShift(db, {
      doctor_id: doctor.id,
      hospital_id: hospital.id,
      approved_at: NOW,
      starts_at: at(start),
      ends_at: after(at(start), minutes * MINUTE),
      break_minutes,
    });

  return {
    db,
    act,
    admin,
    ann,
    hospital,
    set,
    hire,
    approve,
    book,
    lines,

    /** A shift, worked as scheduled and approved. */
    async work(...plan: Parameters<typeof book>) {
      const shift = await book(...plan);
      const span = { starts_at: shift.starts_at, ends_at: shift.ends_at };

      return approve(accepted(await act((tx, acting) => addEntry(tx, acting, shift.id, span, 'Typed'))));
    },

    async retime(entry: Entry, start: string, minutes: number) {
      const span = { starts_at: at(start), ends_at: after(at(start), minutes * MINUTE) };

      return accepted(await act((tx, acting) => adjustEntry(tx, acting, entry, span, 'Retimed')));
    },

    close: async (days: Days, acceptsGaps = false) =>
      outcomeOf(await act((tx, acting) => closePeriod(tx, acting, { ...days, acceptsGaps }))),

    async reopen({ first }: Days, reason = 'Closed too soon') {
      const closingId = (await loadCalendar(db))(first).closing?.id ?? 0;

      return outcomeOf(await act((tx, acting) => reopenPeriod(tx, acting, { first, closingId, reason })));
    },

    async file(days: Days, format?: FormatName) {
      if (!format) return { name: '', ...(await readCsv(writePayrollCsv(await lines(days)))) };

      const { name, lines: text } = await writePayrollFile(db, format, days, NOW);
      return { name, ...(await readCsv(text)) };
    },
  };
}
