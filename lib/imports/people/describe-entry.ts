import type { Person } from '@/lib/people/person';
import { isSameValue } from '@/lib/records';
import { describePhone } from '@/lib/text/phone';
import { listWords } from '@/lib/words';
import type { PlannedRow } from '../kind';
import type { Entry, PersonFacts } from './entry';
import type { Lists } from './read/lists';

const LISTED = [
  ['Regions', 'regions', 'region_ids'],
  ['Positions', 'positions', 'position_ids'],
  ['Manages', 'hospitals', 'managed_hospital_ids'],
] as const;

export function describeEntry({ row, before, after }: Entry, lists: Lists): PlannedRow {
  const changes = before ? listChanges(before, after, lists) : [];
  const outcome = before ? (changes.length > 0 ? 'changed' : 'unchanged') : 'new';

  return {
    row,
    outcome,
    words: `${after.name || 'No name'}, ${describeStanding(after, before?.is_admin ?? false)}`,
    details: listDetails(after, lists),
    changes,
    basis: before?.id,
  };
}

/** "doctor", "inactive admin and doctor" */
function describeStanding(person: PersonFacts, isAdmin: boolean): string {
  const roles = [
    isAdmin && 'admin',
    person.is_doctor && 'doctor',
    person.managed_hospital_ids.length > 0 && 'hospital manager',
  ].filter((role) => role !== false);

  if (roles.length === 0) return person.is_active ? 'not a doctor' : 'inactive';

  return `${person.is_active ? '' : 'inactive '}${listWords(roles)}`;
}

function listDetails(person: PersonFacts, lists: Lists): string[] {
  const listed = LISTED.map(
    ([label, field, column]) =>
      person[column].length > 0 && `${label}: ${person[column].map(lists[field].getName).join(', ')}`,
  );

  return [
    person.email,
    describePhone(person.phone)?.words,
    person.employee_code && `Employee ID ${person.employee_code}`,
    ...listed,
    person.is_overtime_exempt && 'Exempt from overtime',
    person.circle && `Early access: ${person.circle}`,
  ].flatMap((detail) => detail || []);
}

function listChanges(before: Person, after: PersonFacts, lists: Lists): string[] {
  function describe(label: string, column: keyof PersonFacts, effect = ''): string[] {
    if (isSameValue(before[column], after[column])) return [];

    return [`${label}: ${showFact(after, column)}, was ${showFact(before, column)}${effect}`];
  }

  const listed = LISTED.flatMap(([label, field, column]) => {
    if (isSameValue(before[column], after[column])) return [];

    const name = (ids: number[]): string => ids.map(lists[field].getName).join(', ') || 'none';
    const lost = before[column].filter((id) => !after[column].includes(id));

    return `${label}: ${name(after[column])}, was ${name(before[column])}${lost.length > 0 ? `. They lose ${name(lost)}` : ''}`;
  });

  return [
    ...describe('Name', 'name'),
    ...(after.last_name.includes(' ') || before.name === after.name
      ? describe('Last name for payroll', 'last_name')
      : []),
    ...describe(
      'E-mail',
      'email',
      before.email ? '. They are signed out, and sign in with the new address' : '. They can sign in with it',
    ),
    ...describe('Phone', 'phone'),
    ...describe('Employee ID', 'employee_code'),
    ...describe(
      'Active',
      'is_active',
      after.is_active ? '' : '. They are signed out, and their calendar ends',
    ),
    ...describe('Doctor', 'is_doctor'),
    ...listed,
    ...describe('Exempt from overtime', 'is_overtime_exempt'),
    ...describe('Early access', 'circle'),
  ];
}

function showFact(person: PersonFacts, column: keyof PersonFacts): string {
  const value = column === 'phone' ? describePhone(person.phone)?.words : person[column];

  return typeof value === 'boolean' ? (value ? 'yes' : 'no') : String(value || 'none');
}
