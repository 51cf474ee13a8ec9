// An address is a sign-in, so a row that may be about either of two people is wrong rather than given to one.

import { codeKey, prefer, preferActive } from '@/lib/imports/names/keys';
import { areNamesAlike, personKey } from '@/lib/imports/names/person-names';
import type { Person } from '@/lib/people/person';
import { quote } from '@/lib/spreadsheets/cells/misread';
import type { PersonField, PersonRow } from '../layout';
import { readActive } from '../read/cells';
import type { Identity } from '../read/read-identity';
import type { KnownPeople } from './known-people';

/** A cell that identifies someone, and those who have its value. */
interface Key {
  field: PersonField;
  holders: Person[];
}

/** Null for someone new. Undefined if the row is about no one person, which makes it wrong. */
export function matchPerson(
  row: PersonRow,
  identity: Identity,
  known: KnownPeople,
): Person | null | undefined {
  const { wiwId, email, code, name } = identity;

  const saysInactive = readActive(row.text('is_active')) === false;

  // The address or code of someone who has left may have been given to a successor, who would not be inactive too.
  const mayBeMeant = (person: Person): boolean =>
    person.is_active ||
    !name ||
    personKey(name.full) === personKey(person.name) ||
    (name.isPartial && saysInactive && areNamesAlike(name.full, person.name));

  const keys: Key[] = [
    { field: 'wiw_id', holders: known.withWiwId(wiwId) },
    { field: 'email', holders: known.withEmail(email).filter(mayBeMeant) },
    { field: 'employee_code', holders: known.withCode(code).filter(mayBeMeant) },
  ];

  const [first, ...others] = keys.filter(({ holders }) => holders.length > 0);
  if (!first) return matchByName(row, identity, known);

  const person = matchByKeys(row, identity, first, others);

  return person && checkName(row, identity, known, person, first.field);
}

function matchByKeys(
  row: PersonRow,
  { name, code }: Identity,
  first: Key,
  others: Key[],
): Person | undefined {
  let candidates = first.holders;

  for (const { field, holders } of others) {
    const rival = holders.find(({ is_active }) => is_active);
    const common = candidates.filter((person) => holders.includes(person));

    if (common.length > 0) candidates = common;
    else if (rival) {
      const other = `${quote(row.text(first.field))} to ${preferActive(candidates)[0]?.name}`;

      return row.rejectText(
        field,
        `belongs to ${rival.name}, and ${other}. A row can be about only one of them.`,
      );
    }
  }

  const named = prefer(candidates, (person) => personKey(person.name) === personKey(name?.full ?? ''));
  const [person, another] = prefer(preferActive(named), ({ employee_code }) => employee_code === code);

  return person && another
    ? row.rejectText(first.field, `belongs to both ${person.name} and ${another.name}. Give each their own.`)
    : person;
}

function checkName(
  row: PersonRow,
  { name, email, code }: Identity,
  known: KnownPeople,
  person: Person,
  field: PersonField,
): Person | undefined {
  if (!name || personKey(name.full) === personKey(person.name)) return person;

  const isAnothersName = known.withName(name.full).some(({ is_active }) => is_active);

  // One mistyped or shared cell, and a first or last name in common, must not be enough to take over an account.
  const hasOtherEmail = email && person.email !== email;
  const hasOtherCode = code && person.employee_code && codeKey(person.employee_code) !== codeKey(code);
  const isContradicted = field !== 'wiw_id' && (hasOtherEmail || hasOtherCode);

  if (areNamesAlike(name.full, person.name) && !isAnothersName && !isContradicted) return person;

  return row.rejectText(
    field,
    `belongs to ${person.name}, but the row names ${name.full}. If that is the same person, change the name on their page first.`,
  );
}

/** A name is enough only if nothing else in the row says that this is a namesake. */
function matchByName(row: PersonRow, identity: Identity, known: KnownPeople): Person | null | undefined {
  const { wiwId, email, code, name } = identity;
  if (!name) return null;

  const isNamesake = (person: Person): boolean =>
    Boolean((email && person.email) || (code && person.employee_code) || (wiwId && person.wiw_id));

  const [person = null, another] = preferActive(known.withName(name.full).filter((one) => !isNamesake(one)));

  return another
    ? row.reject(
        name.field,
        `${quote(name.full)} could be several people. Give an e-mail address or employee ID that Locum has for them.`,
      )
    : person;
}
