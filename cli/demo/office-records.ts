// What the office has entered in Locum alone, since When I Work has no place for it.
import { updateMany } from '@/db/bulk';
import type { Tx } from '@/db/transact';
import { listHospitalPhones } from '@/demo/company/directory/phones';
import { makeProfile } from '@/demo/company/directory/profiles';
import { featuredPeople } from '@/demo/company/sample';
import type { Account } from '@/demo/wiw/records';
import { getToday } from '@/lib/company/company';
import { listHospitals } from '@/lib/hospitals/hospital';
import { listPeople } from '@/lib/people/list-people';
import { setExclusion } from '@/lib/people/set-exclusion';
import { mustSucceed } from '@/lib/refusal';
import { enterCredentials, type Workforce } from './credentials';

export async function enterOfficeRecords(tx: Tx, account: Account, now: Date): Promise<void> {
  const workforce = await loadWorkforce(tx, account, now);
  const { hospitals } = workforce;

  const phones = listHospitalPhones(account);
  const needingDea = hospitals.find(({ name }) => /Surgery|Spay/.test(name));

  await updateMany(
    tx,
    'hospitals',
    hospitals.map(({ id, wiw_id, name }, index) => ({
      id,
      ...makeProfile(name, index),
      phone: phones.get(wiw_id ?? 0) ?? '',
      needs_dea: id === needingDea?.id,
    })),
  );

  await enterCredentials(tx, workforce, needingDea);
  await keepOneAway(tx, workforce);
}

async function loadWorkforce(tx: Tx, account: Account, now: Date): Promise<Workforce> {
  const emails = featuredPeople(account).map(({ email }) => email);
  const today = await getToday(tx, now);

  const hospitals = await listHospitals(tx, '', 1000);
  const doctors = (await listPeople(tx, { search: '', group: 'doctors' }, 1000)).toSorted(
    (a, b) => a.id - b.id,
  );

  const bookings = await tx
    .selectFrom('shifts')
    .innerJoin('hospitals', 'hospitals.id', 'shifts.hospital_id')
    .select(['doctor_id', 'hospital_id', 'state', 'starts_on', 'is_published'])
    .where('doctor_id', 'is not', null)
    .where('ends_at', '>', now)
    .execute();

  return {
    today,
    hospitals: hospitals.toSorted((a, b) => a.id - b.id),
    featured: emails.flatMap((email) => doctors.find((doctor) => doctor.email === email) ?? []),
    others: doctors.filter((doctor) => doctor.is_active && !emails.includes(doctor.email ?? '')),
    bookings,
  };
}

/** From a hospital in their own region, at which they have nothing booked. */
async function keepOneAway(tx: Tx, { others: [doctor], hospitals, bookings }: Workforce): Promise<void> {
  if (!doctor) return;

  const hospital = hospitals.find(
    ({ id, region_id, is_active }) =>
      is_active &&
      doctor.region_ids.includes(region_id ?? 0) &&
      !bookings.some((booking) => booking.doctor_id === doctor.id && booking.hospital_id === id),
  );

  if (hospital) mustSucceed(await setExclusion(tx, doctor.id, hospital.id, true));
}
