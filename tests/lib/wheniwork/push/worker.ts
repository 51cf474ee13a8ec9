import { addShift, addUser } from '@/demo/wiw/builders';
import { listLines } from '@/lib/time-clock/timesheet';
import type { Company } from '@/tests/support/company';
import { entriesOf, inHours, phoneOf } from '@/tests/support/working-day';

/** A new doctor with approved shifts of eight hours, which start this many hours from now. */
export async function aWorker(company: Company, ...starts: number[]) {
  const { account } = company;
  const user = addUser(account);

  const rows = starts.map((hours) =>
    addShift(account, {
      user_id: user.id,
      start_time: inHours(hours).getTime(),
      end_time: inHours(hours + 8).getTime(),
      notified_at: inHours(-24).getTime(),
      updated_at: inHours(-24).getTime(),
      created_at: inHours(-200).getTime(),
    }),
  );
  await company.scan();

  const doctor = await company.personOf(user);
  const shifts = await Promise.all(rows.map(company.shiftOf));

  return {
    ...phoneOf(company, doctor),
    user,
    doctor,
    row: rows[0]!,
    shift: shifts[0]!,
    shifts,

    /** As the entries are now, from a month back. */
    lines() {
      const [first, last] = [-720, 48].map((hours) => inHours(hours).toISOString().slice(0, 10));

      return listLines(company.db, { first: first!, last: last!, doctorId: doctor.id }, new Date());
    },

    /** Starts and ends, as When I Work has them and as Locum does. */
    async spans() {
      const times = account.times
        .filter((time) => time.user_id === user.id)
        .sort((one, other) => one.start_time - other.start_time);

      return {
        there: times.map(({ start_time, end_time }) => [
          new Date(start_time),
          end_time && new Date(end_time),
        ]),
        here: (await entriesOf(company, doctor)).map(({ starts_at, ends_at }) => [starts_at, ends_at]),
      };
    },
  };
}

export function onBothSides(...spans: [start: Date, end: Date | null][]) {
  return { there: spans, here: spans };
}
