import { nameKey } from '@/lib/imports/names/keys';
import type { Shift } from '@/lib/shifts/shift';
import { OFFICE_FIELDS, type ShiftRow } from '../fields';
import { differs } from '../planned-shift';
import type { Lookups } from '../read/lookups';
import { checkTerms, rejectWithCode } from './check-terms';

/** Checks a row with an id as the forms check a change. */
export function checkChange(row: ShiftRow, lookups: Lookups, before: Shift, shift: Shift): undefined {
  if (row.isWrong) return;
  if (before.cancelled_at) return rejectWithCode(row, 'cancelled');
  if (before.clocked_in_at && shift.doctor_id !== before.doctor_id) return rejectWithCode(row, 'worked');

  if (shift.doctor_id !== null && shift.places > 1 && differs(before, shift, ['places', 'doctor_id'])) {
    const advice =
      'Lower this by one and give the doctor a row with no id, or assign the opening on its page.';

    return row.reject('places', `A shift that has a doctor has one opening. ${advice}`);
  }

  checkTerms(row, lookups, shift, before);

  if (shift.hospital_id !== before.hospital_id && shift.starts_on !== before.starts_on)
    row.warn('Both its hospital and its day change. Check that the id is of the shift that you mean.');
}

/** A hospital may number its own rows under "Shift", and 1, 2 and 3 are also the ids of the company's oldest shifts. */
export function checkIdentity(
  row: ShiftRow,
  { now, hospitalId }: Lookups,
  before: Shift,
  shift: Shift,
): void {
  const { label } = OFFICE_FIELDS.id;
  if (nameKey(row.heading('id')) === nameKey(label) || shift.starts_on === before.starts_on) return;

  const namedId = row.text('hospital') ? shift.hospital_id : (hospitalId ?? before.hospital_id);
  if (namedId === before.hospital_id && before.ends_at > now) return;

  const advice = `If these are the sheet's own numbers, leave the column out. If they are Locum's, head it "${label}".`;
  row.rejectText('id', `is the id of a shift that is over, or at another hospital. ${advice}`);
}
