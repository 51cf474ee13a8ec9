import { areNamesAlike, splitName } from '@/lib/imports/names/person-names';
import { matchLastName } from '@/lib/people/payroll-identity';
import { quote } from '@/lib/spreadsheets/cells/misread';
import type { PersonField, PersonRow } from '../layout';
import { isPlaceholder } from './cells';

const LONGEST_NAME = 100;

export interface TypedName {
  full: string;
  /** Its last words, if the row says which of them are the last name. */
  last?: string;
  /** Only a first name or only a last, which is too little to replace the one that Locum has. */
  isPartial: boolean;
  field: PersonField;
}

/** Undefined if the row gives none, or one that makes it wrong. */
export function readName(row: PersonRow): TypedName | undefined {
  const name = joinName(row);
  if (!name) return undefined;

  const { full, field } = name;
  if (full.length > LONGEST_NAME)
    return row.reject(field, `A name can be at most ${LONGEST_NAME} characters long.`);

  return /\p{L}/u.test(full) ? name : row.reject(field, `${quote(full)} is not a name.`);
}

function joinName(row: PersonRow): TypedName | undefined {
  const read = (field: PersonField): string => (isPlaceholder(row.text(field)) ? '' : row.text(field));

  const first = splitName(read('first_name')).full.replace(/^dr\.?$/i, '');
  const last = splitName(read('last_name')).full;
  if (first && last) return { full: `${first} ${last}`, last, isPartial: false, field: 'first_name' };

  const whole = splitName(read('name'));

  // Beside "Surname", a column called "Name" may hold only the first name.
  const mayBeFirst = whole.full && last && !row.has('first_name') && !/full/i.test(row.heading('name'));

  if (mayBeFirst && !matchLastName(whole.full, last) && !areNamesAlike(whole.full, last))
    return { full: `${whole.full} ${last}`, last, isPartial: false, field: 'name' };

  if (whole.full) {
    const { full } = whole;

    return {
      full,
      last: matchLastName(full, last) || whole.last,
      isPartial: !full.includes(' '),
      field: 'name',
    };
  }

  return first || last
    ? { full: first || last, isPartial: true, field: first ? 'first_name' : 'last_name' }
    : undefined;
}
