// A row is laid over what Locum has, so that an empty cell or a missing column erases nothing.

import { codeKey } from '@/lib/imports/names/keys';
import { plainName } from '@/lib/imports/names/person-names';
import { matchLastName } from '@/lib/people/payroll-identity';
import type { Person } from '@/lib/people/person';
import { quote } from '@/lib/spreadsheets/cells/misread';
import { readYesNo } from '@/lib/spreadsheets/cells/numbers';
import { readPhone } from '@/lib/text/phone';
import { BLANK_PERSON, type PersonFacts } from '../entry';
import type { PersonRow } from '../layout';
import { readActive, readCircle, readExempt, readPhoneNumber, readRole } from './cells';
import { type Lists, readList } from './lists';
import type { Identity } from './read-identity';
import type { TypedName } from './read-name';

/** With only what Locum alone knows taken from the row. */
export function readOwnFacts(row: PersonRow, stored: PersonFacts, lists: Lists): PersonFacts {
  const circle = row.read('circle', readCircle);

  return {
    ...stored,
    is_overtime_exempt: row.read('is_overtime_exempt', readExempt) ?? stored.is_overtime_exempt,
    circle: circle === undefined ? stored.circle : circle,
    managed_hospital_ids: readList(row, 'hospitals', lists, stored.managed_hospital_ids),
  };
}

export function readAllFacts(
  row: PersonRow,
  identity: Identity,
  before: Person | null,
  lists: Lists,
): PersonFacts {
  const stored = before ?? BLANK_PERSON;
  const name = settleName(identity.name, stored.name);

  const facts = {
    ...readOwnFacts(row, stored, lists),
    name,
    last_name: settleLastName(identity.name, name, stored),
    email: settleAddress(identity.email, before),
    phone: settlePhone(row, stored.phone),
    employee_code: settleCode(row, identity.code, stored.employee_code),
    is_active: row.read('is_active', readActive) ?? stored.is_active,
    region_ids: readList(row, 'regions', lists, stored.region_ids),
    position_ids: readList(row, 'positions', lists, stored.position_ids),
  };

  const isOnlyManager = facts.managed_hospital_ids.length > 0 && facts.position_ids.length === 0;

  return { ...facts, is_doctor: readIsDoctor(row, before) ?? before?.is_doctor ?? !isOnlyManager };
}

/** Undefined if the row does not say. A position does not: When I Work gives them to the office, too. */
export function readIsDoctor(row: PersonRow, before: Person | null): boolean | undefined {
  const answer = row.read('is_doctor', readYesNo);
  const role = row.read('role', readRole);

  if (role === 'admin' && !before?.is_admin)
    row.warn('An import makes nobody an admin. You can do that on their page.');
  if (answer !== undefined || !role) return answer;

  // An admin or a manager may be a doctor as well, and a column of roles has room for only one.
  const hasStanding = before && (before.is_admin || before.managed_hospital_ids.length > 0);

  return role === 'doctor' || (hasStanding ? undefined : false);
}

/** A list that is all in capitals, or has none, does not respell a name. */
function settleName(typed: TypedName | undefined, stored: string): string {
  if (!typed || (stored && typed.isPartial)) return stored;

  const plain = plainName(stored);

  return [plain, plain.toUpperCase(), plain.toLowerCase()].includes(typed.full) ? stored : typed.full;
}

/** Payroll takes the last word of a name that has no last name stored, so storing that word would be no change. */
function settleLastName(typed: TypedName | undefined, name: string, stored: PersonFacts): string {
  const last = matchLastName(name, typed?.last ?? '');
  if (name !== stored.name) return last || (matchLastName(name, stored.last_name) ?? '');

  return last && (stored.last_name || last.includes(' ')) ? last : stored.last_name;
}

/** An admin's address from When I Work waits until they confirm it. */
function settleAddress(typed: string | undefined, before: Person | null): string | null {
  return typed && typed !== before?.new_email ? typed : (before?.email ?? null);
}

/** A number that came from When I Work is stored as it was typed there, and may be no number at all. */
function settlePhone(row: PersonRow, stored: string): string {
  const phone = row.text('phone') === stored ? undefined : row.read('phone', readPhoneNumber);

  return !phone || phone === stored || phone === readPhone(stored) ? stored : phone;
}

function settleCode(row: PersonRow, typed: string | undefined, stored: string): string {
  if (!typed) return stored;
  if (codeKey(typed) !== codeKey(stored) || typed.length > stored.length) return typed;

  if (typed.length < stored.length)
    row.warn(`${quote(typed)} is read as ${stored}, since spreadsheets drop leading zeros.`);

  return stored;
}
