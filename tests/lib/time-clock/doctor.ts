import { getShift } from '@/lib/shifts/shift';
import { listLines } from '@/lib/time-clock/timesheet';
import type { Company } from '@/tests/support/company';
import { insertDoctor, insertHospital, insertShift } from '@/tests/support/records';
import { ALDER, entriesOf, phoneOf } from '@/tests/support/working-day';

/** A wall clock in New York in winter. Monday is 1 March 2027. */
export function on(day: 'Mon' | 'Tue', time: string) {
  return new Date(`2027-03-0${day === 'Mon' ? 1 : 2}T${time}-05:00`);
}

/** A new doctor with approved shifts from 9 to 5 on Monday and Tuesday. */
export async function aDoctor(company: Company) {
  const { db } = company;
  const doctor = await insertDoctor(db, { email: `${crypto.randomUUID()}@example.com` });
  const hospital = await insertHospital(db, { name: 'Alder', time_zone: 'America/New_York', ...ALDER });

  const addShift = (starts_at: Date, ends_at: Date, break_minutes = 0) =>
    insertShift(db, {
      doctor_id: doctor.id,
      hospital_id: hospital.id,
      approved_at: new Date(0),
      starts_at,
      ends_at,
      break_minutes,
    });

  return {
    ...phoneOf(company, doctor),
    doctor,
    addShift,
    monday: await addShift(on('Mon', '09:00'), on('Mon', '17:00')),
    tuesday: await addShift(on('Tue', '09:00'), on('Tue', '17:00')),
    entries: () => entriesOf(company, doctor),
    statusOf: async ({ id }: { id: number }) => (await getShift(db, id)).status,

    /** Their timesheet, short of the shifts that have no entry. */
    async lines() {
      const period = { first: '2027-01-01', last: '2027-12-31', doctorId: doctor.id };

      return (await listLines(db, period, new Date('2028-01-01'))).filter((line) => line.entry);
    },
  };
}
