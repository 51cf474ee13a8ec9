import type { Db } from '@/db/client';
import { distinguish, listNamesakes } from '@/lib/directory/namesakes';
import type { Person } from '@/lib/people/person';
import { quote } from '@/lib/spreadsheets/cells/misread';
import type { FieldSpec } from './kind';
import { indexByName, preferActive } from './names';
import { personKey } from './person-names';
import type { Row } from './row';

/** The columns by which a row can name a doctor. */
export const DOCTOR_FIELDS = {
  doctor: {
    label: 'Doctor',
    headings: [
      'Doctor name',
      'Veterinarian',
      'Vet',
      'DVM',
      'Dr',
      'Relief vet',
      'Relief doctor',
      'Employee',
      'Employee name',
      'Full name',
      'Assigned to',
      'Provider',
      'Name',
    ],
  },
  email: { label: 'Email', headings: ['Email address', 'Doctor email', 'Employee email'], longest: 320 },
  employee_code: { label: 'Employee ID', headings: ['Employee code', 'Employee number', 'Employee no'] },
  first_name: { label: 'First name', headings: ['First', 'Given name'] },
  last_name: { label: 'Last name', headings: ['Last', 'Surname', 'Family name'] },
} satisfies Record<string, FieldSpec>;

export type DoctorField = keyof typeof DOCTOR_FIELDS;

/** What schedules write in place of a name. */
const NOBODY = /^(open ?shifts?|open|unassigned|unfilled|vacant|needed|tbd|tba|none|nobody|n\/?a|[-–—?]+)$/i;

const ADDRESS = /[^\s<>():]+@[^\s<>()]+/;

export interface DoctorList {
  /** Null if the row names nobody. Undefined if it names no one doctor, which makes it wrong. */
  find<Field extends string>(row: Row<Field | DoctorField>): Person | null | undefined;
  get(id: number | null): Person | undefined;
  /** With their address, if somebody shares their name. */
  describe(doctor: Person): string;
}

export async function loadDoctorList(db: Db): Promise<DoctorList> {
  const people = await db.selectFrom('people').selectAll().orderBy('id').execute();
  const namesakes = await listNamesakes(db, 'people');

  const byId = new Map<number | null, Person>(people.map((person) => [person.id, person]));
  const lowered = (text: string): string => text.toLowerCase();
  const byEmail = indexByName(people, ({ email }) => email, lowered);
  const byCode = indexByName(people, ({ employee_code }) => employee_code, lowered);
  const byName = indexByName(people, ({ name }) => name, personKey);

  /** An address or a code says more than a name, which may have been changed or shortened. */
  function find(row: Row<DoctorField>): Person | null | undefined {
    const nameField = row.text('doctor') ? 'doctor' : row.text('first_name') ? 'first_name' : 'last_name';
    const typed = row.text('doctor') || `${row.text('first_name')} ${row.text('last_name')}`.trim();
    const name = NOBODY.test(typed) ? '' : typed;

    const emailField = row.text('email') ? 'email' : nameField;
    const email = ADDRESS.exec(row.text(emailField))?.[0];
    const code = row.text('employee_code');

    if (email) return choose(row, emailField, email, byEmail.find(email), byEmail.suggest, name);
    if (row.text('email') && !NOBODY.test(row.text('email')))
      return row.rejectText('email', 'is not an e-mail address.');
    if (code && (!name || byCode.find(code).length > 0))
      return choose(row, 'employee_code', code, byCode.find(code), () => '', name);
    if (!name) return null;

    const named = byName.find(name);

    return choose(row, nameField, name, named.length > 0 ? named : byCode.find(name), byName.suggest, name);
  }

  function choose(
    row: Row<DoctorField>,
    field: DoctorField,
    typed: string,
    found: Person[],
    suggest: (typed: string) => string,
    name: string,
  ): Person | undefined {
    const doctors = preferActive(found.filter(({ is_doctor }) => is_doctor));
    const named = byName.find(name);
    const [doctor, another] =
      doctors.length > 1 && named.length > 0 ? doctors.filter((one) => named.includes(one)) : doctors;

    if (found.length === 0)
      return row.reject(field, `${quote(typed)} is nobody that Locum knows.${suggest(typed)}`);
    if (doctors.length === 0) return row.reject(field, `${found[0]?.name} is not a doctor.`);
    if (!doctor || another)
      return row.reject(
        field,
        `${quote(typed)} could be several doctors. Give an e-mail address that is theirs alone.`,
      );

    const isContradicted = named.length > 0 && !named.includes(doctor);

    return isContradicted
      ? row.reject(field, `${quote(typed)} is ${doctor.name}, but the row names ${name}.`)
      : doctor;
  }

  return {
    find,
    get: (id) => byId.get(id),
    describe: ({ id, name }) => distinguish(namesakes, id, name),
  };
}
