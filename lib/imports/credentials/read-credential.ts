import { validityDayWords } from '@/lib/credentials/credential';
import { type CredentialForm, checkCredential } from '@/lib/credentials/save-credential';
import type { Person } from '@/lib/people/person';
import { isRefusal } from '@/lib/refusal';
import type { TypedDay } from '@/lib/spreadsheets/cells/day';
import { type CellReader, type Misread, misread } from '@/lib/spreadsheets/cells/misread';
import { readStateCell } from '@/lib/spreadsheets/cells/state';
import type { Day } from '@/lib/time/days';
import type { DoctorList } from '../names/doctor-list';
import type { CredentialRow } from './layout';
import { readKind } from './read-kind';

/** A row, as far as it was understood. */
export interface ReadRow extends Partial<CredentialForm> {
  row: CredentialRow;
  doctor?: Person;
}

/** A row with nothing wrong in its cells. */
export interface TypedCredential {
  row: CredentialRow;
  doctor: Person;
  form: CredentialForm;
  /** The row has no first day, so the form's is today, or its last if that has passed. */
  isStartAssumed: boolean;
}

const ROUNDED_NUMBER = /^\d(\.\d+)?e\+\d+$/i;
const NO_NUMBER = /^(n\/?a|none|unknown|tbd|pending|[-–—?]+)$/i;

export function readRow(row: CredentialRow, doctors: DoctorList, readDay: CellReader<TypedDay>): ReadRow {
  const doctor = doctors.find(row);
  if (doctor === null) row.reject(undefined, 'It names no doctor.');

  // A credential runs for years, so the nearest year is no guide, and 10/28 is often October 2028.
  const readFullDay: CellReader<Day> = (text) => {
    const typed = readDay(text);
    if (isRefusal(typed)) return typed;

    return typed.isYearAssumed
      ? misread(text, 'needs a month, a day and a year, like 3/15/2027.')
      : typed.day;
  };

  return {
    row,
    doctor: doctor ?? undefined,
    kind: readKind(row),
    state: row.require('state', readStateCell),
    number: row.require('number', readNumber),
    valid_from: row.read('valid_from', readFullDay),
    valid_through: row.require('valid_through', readFullDay),
  };
}

/** Undefined if the row is wrong. */
export function checkRow(read: ReadRow, today: Day): TypedCredential | undefined {
  const { row, doctor, kind, state, number, valid_through } = read;
  if (!kind || !state || !number || !valid_through) return undefined;

  const valid_from = read.valid_from ?? (valid_through < today ? valid_through : today);
  const form = checkCredential({ kind, state, number, valid_from, valid_through });

  if (isRefusal(form)) {
    return form.refused === 'backwards'
      ? row.rejectText('valid_through', `is before its first day, ${validityDayWords(valid_from)}.`)
      : row.reject('number', form.message);
  }

  return doctor && !row.isWrong ? { row, doctor, form, isStartAssumed: !read.valid_from } : undefined;
}

function readNumber(text: string): string | Misread {
  if (NO_NUMBER.test(text)) return misread(text, 'is not the number of a credential.');

  return ROUNDED_NUMBER.test(text)
    ? misread(
        text,
        'is a number that a spreadsheet has shortened. Format the column as text, and type it again.',
      )
    : text;
}
