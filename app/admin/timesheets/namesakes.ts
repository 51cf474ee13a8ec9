import type { Db } from '@/db/client';
import { listDirectory, type Named } from '@/lib/company/choices';
import { getPerson } from '@/lib/people/person';
import { groupBy } from '@/lib/records';

export interface DoctorNames {
  doctors: Named[];
  /** "Ann Reyes (1042)" if another doctor has her name, and otherwise just the name. */
  tellApart(id: number, name: string): string;
}

export async function loadDoctorNames(db: Db): Promise<DoctorNames> {
  const { doctors } = await listDirectory(db);
  const marks = new Map<number, string>();

  for (const namesakes of groupBy(doctors, ({ name }) => name.toLowerCase()).values()) {
    if (namesakes.length === 1) continue;

    const people = await Promise.all(namesakes.map(({ id }) => getPerson(db, id)));

    for (const { id, employee_code, email } of people) {
      const isCodeOwn = people.every((other) => other.id === id || other.employee_code !== employee_code);

      marks.set(id, (isCodeOwn && employee_code) || email || 'no code or address');
    }
  }

  const tellApart = (id: number, name: string): string =>
    marks.has(id) ? `${name} (${marks.get(id)})` : name;

  return {
    doctors: doctors.map((doctor) => ({ ...doctor, name: tellApart(doctor.id, doctor.name) })),
    tellApart,
  };
}
