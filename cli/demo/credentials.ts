import type { Tx } from '@/db/transact';
import type { CredentialKind } from '@/db/types';
import { saveCredential } from '@/lib/credentials/save-credential';
import type { Hospital } from '@/lib/hospitals/hospital';
import type { Person } from '@/lib/people/person';
import { mustSucceed } from '@/lib/refusal';
import type { Shift } from '@/lib/shifts/shift';
import { addDays, type Day } from '@/lib/time/days';

export interface Workforce {
  today: Day;
  /** Each region's own city comes first. */
  hospitals: Hospital[];
  /** The doctors whom a visitor can sign in as. */
  featured: Person[];
  others: Person[];
  /** The coming shifts that have a doctor. */
  bookings: (Pick<Shift, 'doctor_id' | 'hospital_id' | 'starts_on' | 'is_published'> & { state: string })[];
}

const TERM_DAYS = 730;
const LAPSES_IN_DAYS = 24;
const RENEWED_IN_DAYS = 45;
const NONE_ON_FILE_EVERY = 9;

/** Licenses for most doctors, which cover all their shifts, but for one that is about to lapse. */
export async function enterCredentials(tx: Tx, workforce: Workforce, needingDea?: Hospital): Promise<void> {
  const { today, featured, others } = workforce;
  const [renewer] = featured;
  const lapsing = findLapsingDoctor(workforce);

  async function enter(doctor: Person, kind: CredentialKind, state: string, daysLeft: number): Promise<void> {
    const valid_through = addDays(today, daysLeft);
    const valid_from = addDays(valid_through, 1 - TERM_DAYS);
    const number = kind === 'dea' ? `XX${5_550_000 + doctor.id}` : `${state}-${4000 + 37 * doctor.id}`;

    mustSucceed(await saveCredential(tx, doctor.id, { kind, state, number, valid_from, valid_through }));
  }

  const hasNone = (doctor: Person, index: number): boolean =>
    (index + 1) % NONE_ON_FILE_EVERY === 0 && doctor !== lapsing && listStates(workforce, doctor).size === 1;
  const licensed = others.filter((doctor, index) => !hasNone(doctor, index));

  for (const doctor of [...featured, ...licensed]) {
    const daysLeft =
      doctor === lapsing ? LAPSES_IN_DAYS : doctor === renewer ? RENEWED_IN_DAYS : chooseAmpleDays(doctor);

    for (const state of listStates(workforce, doctor)) {
      await enter(doctor, 'license', state, daysLeft);
      if (doctor === renewer) await enter(doctor, 'license', state, daysLeft + TERM_DAYS);
    }
  }

  if (!needingDea) return;

  for (const doctor of listDeaHolders(workforce, needingDea))
    await enter(doctor, 'dea', needingDea.state, chooseAmpleDays(doctor));
}

/** Beyond the last shift of the sample, and not all on one day. */
function chooseAmpleDays({ id }: Person): number {
  return 200 + ((id * 53) % 300);
}

/** Those of their regions' cities, and wherever else they are booked. */
function listStates({ hospitals, bookings }: Workforce, doctor: Person): Set<string> {
  const atHome = doctor.region_ids.flatMap((id) => hospitals.find(({ region_id }) => region_id === id) ?? []);
  const booked = bookings.filter(({ doctor_id }) => doctor_id === doctor.id);

  return new Set([...atHome, ...booked].map(({ state }) => state));
}

/** Of those with one license, the one with the fewest shifts beyond the lapse, so that Today is not flooded. */
function findLapsingDoctor(workforce: Workforce): Person | undefined {
  const lastDay = addDays(workforce.today, LAPSES_IN_DAYS);
  const beyond = workforce.bookings.filter(
    ({ starts_on, is_published }) => is_published && starts_on > lastDay,
  );

  return workforce.others
    .filter((doctor) => listStates(workforce, doctor).size === 1)
    .map((doctor) => ({ doctor, count: beyond.filter(({ doctor_id }) => doctor_id === doctor.id).length }))
    .filter(({ count }) => count > 0)
    .toSorted((a, b) => a.count - b.count)[0]?.doctor;
}

function listDeaHolders({ featured, others, bookings }: Workforce, hospital: Hospital): Person[] {
  const isBooked = (doctor: Person): boolean =>
    bookings.some(({ doctor_id, hospital_id }) => doctor_id === doctor.id && hospital_id === hospital.id);

  return [
    ...featured.filter((doctor) => doctor.region_ids.includes(hospital.region_id ?? 0)),
    ...others.filter(isBooked),
  ];
}
