import type { Db } from '@/db/client';
import { listNamedAmong, type Named } from '@/lib/company/choices';
import { groupBy } from '@/lib/records';
import type { Line } from '@/lib/time-clock/timesheet';

/** "Ann Reyes (1042)" if another doctor has her name, and otherwise just the name. */
export type TellApart = (id: number, name: string) => string;

export async function loadNamesakes(db: Db): Promise<TellApart> {
  const doctors = db.selectFrom('people').where('is_doctor', '=', true);

  const sharedNames = doctors
    .select((eb) => eb.fn<string>('lower', ['name']).as('shared'))
    .groupBy('shared')
    .having((eb) => eb.fn.countAll(), '>', 1);

  const sharing = await doctors
    .select(['id', 'name', 'employee_code', 'email'])
    .where((eb) => eb.fn<string>('lower', ['name']), 'in', sharedNames)
    .execute();

  const marks = new Map<number, string>();

  for (const namesakes of groupBy(sharing, ({ name }) => name.toLowerCase()).values()) {
    for (const { id, employee_code, email } of namesakes) {
      const isCodeOwn = namesakes.every((other) => other.id === id || other.employee_code !== employee_code);

      marks.set(id, (isCodeOwn && employee_code) || email || 'no code or address');
    }
  }

  return (id, name) => (marks.has(id) ? `${name} (${marks.get(id)})` : name);
}

/** The doctors for whom these lines had been approved before they changed, and the chosen one. */
export async function listMentionedDoctors(
  db: Db,
  tellApart: TellApart,
  lines: Line[],
  chosenId?: number,
): Promise<Named[]> {
  const ids = [chosenId, ...lines.map(({ entry }) => entry?.earlier_approval?.doctor_id)].flatMap(
    (id) => id ?? [],
  );
  const doctors = ids.length > 0 ? await listNamedAmong(db, 'people', ids) : [];

  return doctors.map((doctor) => ({ ...doctor, name: tellApart(doctor.id, doctor.name) }));
}
