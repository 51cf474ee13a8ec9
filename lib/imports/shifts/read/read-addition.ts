import { pushesChanges } from '@/lib/company/mode';
import { readYesNo } from '@/lib/spreadsheets/cells/numbers';
import { checkTerms } from '../check/check-terms';
import { REQUEST_FIELDS, type ShiftRow } from '../fields';
import { type Addition, buildUnsavedDraft } from '../planned-shift';
import { checkLength, checkWeekday } from './cross-checks';
import type { Lookups } from './lookups';
import { readBreak, readHospitalId, readNamedId, readPlaces } from './read-cells';
import { placeHours, readHours } from './read-hours';

/** The shift that a row with no id asks for. Undefined if not even its hours can be told. */
export async function readAddition(row: ShiftRow, lookups: Lookups): Promise<Addition | undefined> {
  const hospital_id = readHospital(row, lookups);
  const hospital = lookups.hospitals.get(hospital_id ?? null);
  if (hospital && !row.text('hospital'))
    row.implied = {
      field: 'hospital',
      heading: REQUEST_FIELDS.hospital.label,
      text: lookups.hospitals.describe(hospital),
    };

  const zone = lookups.getZone(hospital_id ?? null);

  const doctor = lookups.doctors.find(row);
  const terms = {
    hospital_id: hospital_id ?? null,
    region_id: readNamedId(row, lookups, 'region') ?? (await lookups.findUsualRegion(hospital_id ?? null)),
    position_id: readNamedId(row, lookups, 'position') ?? null,
    break_minutes: readBreak(row) ?? 0,
    places: readPlaces(row, doctor !== null) ?? 1,
    notes: row.text('notes'),
    needs_dea: row.read('needs_dea', readYesNo) ?? false,
    doctor_id: doctor?.id ?? null,
  };

  const hours = readHours(row, lookups);

  // Without its hospital, its hours have no zone.
  const span = hours && hospital_id !== undefined && placeHours(row, hours, zone, row.text('zone'));
  if (!span) return undefined;

  const shift = buildUnsavedDraft({ ...terms, ...span }, zone, lookups.now);
  checkTerms(row, lookups, shift);
  checkWeekday(row, shift);
  checkLength(row, shift);

  return { row, shift, drafts: [] };
}

/** Null is a shift with no hospital, as When I Work allows. Without a region either, the cell was more likely forgotten. */
function readHospital(row: ShiftRow, lookups: Lookups): number | null | undefined {
  if (row.text('hospital')) return readHospitalId(row, lookups);

  const { sheetName = '' } = row.table;
  if (!row.has('hospital') && lookups.isHospitalName(sheetName))
    return readHospitalId(row, lookups, sheetName);

  if (lookups.hospitalId) {
    const chosen = lookups.hospitals.get(lookups.hospitalId);
    const isUsable = chosen?.is_active && !(pushesChanges(lookups.mode) && chosen.wiw_id === null);

    return isUsable
      ? chosen.id
      : row.reject('hospital', 'It names no hospital, and the chosen one can have no shifts.');
  }

  if (!row.text('region')) return row.reject('hospital', 'It names no hospital.');

  row.warn("It has no hospital, so its times are on the company's clock.");

  return null;
}
