import { expect } from 'vitest';
import type { Person } from '@/lib/people/person';
import { approveShift } from '@/lib/shifts/approve';
import { cancelShift } from '@/lib/shifts/cancel';
import { editShift } from '@/lib/shifts/edit';
import { releaseShift } from '@/lib/shifts/release';
import { getShift, type Shift } from '@/lib/shifts/shift';
import { adjustEntry } from '@/lib/time-clock/office/adjust';
import { approveEntry } from '@/lib/time-clock/office/approve';
import { addTimeOff } from '@/lib/time-off/save-time-off';
import type { Company } from '@/tests/support/company';
import { entriesOf, inHours, phoneOf } from '@/tests/support/working-day';
import { type AdminActions, hoursFrom } from './admin-actions';

interface Cast {
  doctors: Record<'ada' | 'bo' | 'cy', Person>;
  /** These came from When I Work. */
  shifts: Record<'today' | 'pair' | 'adas' | 'bos' | 'unwanted', Shift>;
}

/** Everything that the office and the doctors do in a day. Returns the shifts that were approved. */
export async function workADay(company: Company, office: AdminActions, { doctors, shifts }: Cast) {
  const { ada, bo, cy } = doctors;
  const { act } = office;

  await office.draft(400, { notes: 'Not settled yet' });
  const fresh = await office.offer(424, { break_minutes: 30 });
  const race = await Promise.all([office.take(ada, fresh), office.take(bo, fresh)]);
  expect(race.filter(({ outcome }) => outcome === 'taken')).toHaveLength(1);

  expect(await office.take(cy, shifts.pair)).toMatchObject({ outcome: 'taken' });
  expect(await getShift(company.db, shifts.pair.id)).toMatchObject({ doctor_id: null, places: 1 });
  await office.assign(shifts.pair, ada);

  const approved = [await office.assign(await office.offer(448, { places: 3 }), bo), fresh];
  for (const shift of approved) await act((tx, acting) => approveShift(tx, acting, shift));

  await act((tx, acting) => releaseShift(tx, acting, bo, shifts.bos.id));
  await act((tx, acting) => editShift(tx, acting, shifts.adas, { ...hoursFrom(202), notes: 'Later start' }));
  for (const shift of [shifts.unwanted, await office.offer(472)])
    await act((tx, acting) => cancelShift(tx, acting, shift, 'Closed that day'));

  const phone = phoneOf(company, ada);
  await phone.clockIn(shifts.today, inHours(-9));
  await phone.clockOut(shifts.today, inHours(-1));

  const entry = (await entriesOf(company, ada)).at(-1)!;
  await act((tx, acting) => adjustEntry(tx, acting, entry, hoursFrom(-9.5), 'Came early'));
  await act((tx, acting) => approveEntry(tx, acting, entry));

  await office.addDoctor('Dee Newcomer', 'dee@example.com');
  await office.addHospital('Birch Veterinary Clinic');
  await act((tx, { mode }) => addTimeOff(tx, mode, cy.id, '2036-05-05', '2036-05-06'));

  return approved;
}
