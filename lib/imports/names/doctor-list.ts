import type { Db } from '@/db/client';
import { distinguish, listNamesakes } from '@/lib/directory/namesakes';
import type { Person } from '@/lib/people/person';
import { quote } from '@/lib/spreadsheets/cells/misread';
import type { FieldSpec } from '../columns/field-spec';
import type { Row } from '../row';
import { codeKey, indexByName, prefer, preferActive } from './keys';
import { areNamesAlike, personKey } from './person-names';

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

/** When I Work's first name for nobody, whatever it puts beside it. */
const OPEN_SHIFT = /^open ?shifts?$/i;

const ADDRESSES = /[^\s<>():,;]+@[^\s<>(),;]+/g;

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
  const byCode = indexByName(people, ({ employee_code }) => employee_code, codeKey);
  const byName = indexByName(people, ({ name }) => name, personKey);

  /** An address or a code says more than a name, which may have been changed or shortened. */
  function find(row: Row<DoctorField>): Person | null | undefined {
    const nameField = row.text('doctor') ? 'doctor' : row.text('first_name') ? 'first_name' : 'last_name';
    const typed = row.text('doctor') || `${row.text('first_name')} ${row.text('last_name')}`.trim();
    const name = NOBODY.test(typed) || OPEN_SHIFT.test(row.text('first_name')) ? '' : dropAddress(typed);

    const emailField = row.text('email') ? 'email' : nameField;
    const [email, secondEmail] = row.text(emailField).match(ADDRESSES) ?? [];
    const code = NOBODY.test(row.text('employee_code')) ? '' : row.text('employee_code');

    if (secondEmail) return row.rejectText(emailField, 'is several e-mail addresses. Give just one.');
    if (email) return choose(row, emailField, email, byEmail.find(email), byEmail.suggest, name);
    if (row.text('email') && !NOBODY.test(row.text('email')))
      return row.rejectText('email', 'is not an e-mail address.');
    if (code && (!name || byCode.find(code).length > 0))
      return choose(row, 'employee_code', code, byCode.find(code), () => '', name);
    if (!name) return null;

    const named = byName.find(name);

    return named.length > 0
      ? choose(row, nameField, name, named, byName.suggest, name)
      : choose(row, nameField, name, byCode.find(name), byName.suggest, '');
  }

  function choose(
    row: Row<DoctorField>,
    field: DoctorField,
    typed: string,
    found: Person[],
    suggest: (typed: string) => string,
    name: string,
  ): Person | undefined {
    const named = byName.find(name);
    const doctors = found.filter(({ is_doctor }) => is_doctor);

    // The name comes first, since someone who has left may share an address or a code with their successor.
    const likeliest = preferActive(prefer(doctors, (one) => named.includes(one)));
    const [doctor, another] = prefer(likeliest, ({ employee_code }) => employee_code === typed);

    if (found.length === 0)
      return row.reject(field, `${quote(typed)} is nobody that Locum knows.${suggest(typed)}`);
    if (!doctor) return row.reject(field, `${found[0]?.name} is not a doctor.`);
    if (another)
      return row.reject(
        field,
        `${quote(typed)} could be several doctors. Give an e-mail address that is theirs alone.`,
      );

    if (named.length > 0 && !named.includes(doctor))
      return row.reject(field, `${quote(typed)} is ${doctor.name}, but the row names ${name}.`);
    if (name && !areNamesAlike(name, doctor.name))
      row.warn(`${quote(name)} is read as ${doctor.name}, who has ${quote(typed)}.`);

    return checkCode(row, doctor);
  }

  function checkCode(row: Row<DoctorField>, doctor: Person): Person | undefined {
    const code = row.text('employee_code');
    const holders = byCode.find(code);
    if (!code || NOBODY.test(code) || holders.includes(doctor)) return doctor;

    const rival = holders.find(({ is_active }) => is_active);
    if (rival)
      return row.rejectText('employee_code', `is ${rival.name}, but the row is about ${doctor.name}.`);

    if (doctor.employee_code)
      row.warn(
        `It is read as ${doctor.name}, whose employee ID is ${doctor.employee_code} and not ${quote(code)}.`,
      );

    return doctor;
  }

  return {
    find,
    get: (id) => byId.get(id),
    describe: ({ id, name }) => distinguish(namesakes, id, name),
  };
}

/** "Ann Reyes (ann@example.com)" becomes "Ann Reyes". */
function dropAddress(text: string): string {
  return text
    .replace(ADDRESSES, '')
    .replace(/\(\)|<>|mailto:/gi, '')
    .trim();
}
