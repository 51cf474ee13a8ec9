import { codeKey, nameKey } from '@/lib/imports/names/keys';
import { personKey } from '@/lib/imports/names/person-names';
import type { Person } from '@/lib/people/person';
import { quote } from '@/lib/spreadsheets/cells/misread';
import { describePhone, readPhone } from '@/lib/text/phone';
import type { PersonRow } from '../layout';
import { readActive, readPhoneNumber } from '../read/cells';
import type { Lists } from '../read/lists';
import { readIsDoctor } from '../read/read-facts';
import type { Identity } from '../read/read-identity';
import { splitList } from '../read/split-list';

export const WIW_OWNS_PEOPLE =
  'People are kept in When I Work for now, so only what Locum alone knows is imported: exempt from overtime, early access and the hospitals that someone manages. Names, e-mail addresses, phones, employee IDs, regions, positions and who is active stay as When I Work has them, and new doctors are added there.';

/** Warns of each thing that the row says otherwise than When I Work. None of it is imported. */
export function compareWithWiw(
  row: PersonRow,
  { name, email, code }: Identity,
  person: Person,
  lists: Lists,
): void {
  const warn = (label: string, typed: string, theirs: string | null | undefined): void =>
    row.warn(
      `${label}: ${quote(typed)} is not imported. When I Work has ${theirs ? quote(theirs) : 'none'}.`,
    );

  if (name && !name.isPartial && personKey(name.full) !== personKey(person.name))
    warn('Name', name.full, person.name);

  const address = person.new_email ?? person.email;
  if (email && email !== address && email !== person.email) warn('E-mail', email, address);

  const phone = row.text('phone') !== person.phone && row.text('phone') && readPhoneNumber(row.text('phone'));
  if (phone && phone !== readPhone(person.phone))
    warn('Phone', row.text('phone'), describePhone(person.phone)?.words);

  if (code && codeKey(code) !== codeKey(person.employee_code))
    warn('Employee ID', code, person.employee_code);

  for (const [label, field, ids] of [
    ['Regions', 'regions', person.region_ids],
    ['Positions', 'positions', person.position_ids],
  ] as const) {
    const typed = splitList(row.text(field), lists[field].has);
    const theirs = ids.map(lists[field].getName);

    if (typed.length > 0 && listKey(typed) !== listKey(theirs))
      warn(label, typed.join(', '), theirs.join(', '));
  }

  if (row.text('is_active') && readActive(row.text('is_active')) !== person.is_active)
    warn('Active', row.text('is_active'), person.is_active ? 'yes' : 'no');

  if (readIsDoctor(row, person) === !person.is_doctor)
    row.warn(
      `When I Work says who is a doctor, so ${person.name} ${person.is_doctor ? 'stays' : 'does not become'} one.`,
    );
}

function listKey(names: string[]): string {
  return [...new Set(names.map(nameKey))].sort().join();
}
