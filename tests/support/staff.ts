import { randomUUID } from 'node:crypto';
import type { Insertable } from 'kysely';
import type { Hospitals, People } from '@/db/types';
import type { Person } from '@/lib/people/person';
import type { ShiftFacts } from '@/lib/shifts/save';
import { getShift, termsOf } from '@/lib/shifts/shift';
import { takeShift } from '@/lib/shifts/take';
import type { Company } from './company';
import { insertDoctor, insertHospital, insertNamed, insertShift } from './records';
import { actAs } from './working-day';

/** A hospital, its manager and an admin. Its doctors hold a position of its own, so that tests can share a company. */
export async function aHospital(company: Company, fields: Partial<Insertable<Hospitals>> = {}) {
  const { db } = company;

  const hospital = await insertHospital(db, { name: 'Alder Animal Hospital', state: 'NC', ...fields });
  const position_id = await insertNamed(db, 'positions', 'General Practice');
  const person = (name: string, more: Partial<Insertable<People>>) =>
    insertDoctor(db, { name, email: `${randomUUID()}@example.com`, ...more });

  // Otherwise every earlier test's admin would be mailed too.
  await db.updateTable('people').set({ is_admin: false }).where('is_admin', '=', true).execute();

  const admin = await person('Olive Marsh', { is_doctor: false, is_admin: true });
  const manager = await person('Mia Holt', { is_doctor: false, managed_hospital_ids: [hospital.id] });

  return {
    hospital,
    admin,
    manager,
    doctor: (name: string, more: Partial<Insertable<People>> = {}) =>
      person(name, { position_ids: [position_id], ...more }),

    /** With a doctor, it is confirmed. */
    shift(doctor?: Person, facts: Partial<ShiftFacts> = {}) {
      const held = doctor && { doctor_id: doctor.id, assigned_at: new Date(0), approved_at: new Date(0) };

      return insertShift(db, { hospital_id: hospital.id, position_id, ...held, ...facts });
    },

    asAdmin: <T>(work: Parameters<typeof actAs<T>>[2]) => actAs(company, admin, work),
    asManager: <T>(work: Parameters<typeof actAs<T>>[2]) => actAs(company, manager, work),
  };
}

export async function takeAs({ db, locum }: Company, doctor: Person, { id }: { id: number }) {
  return takeShift(await locum.takeContext(), {
    doctor,
    shiftId: id,
    terms: termsOf(await getShift(db, id)),
  });
}

/** Sends what is waiting, and returns the function that gives one person's new mail, a text for each message. */
export async function readMail(company: Company) {
  await company.deliver();
  const mail = company.mailbox.mail.splice(0).toReversed();

  return (person: Person) =>
    mail
      .filter(({ to }) => to.includes(person.email ?? '-'))
      .map(({ subject, text }) => `${subject}\n${text}`);
}
