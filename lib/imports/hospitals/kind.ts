import type { Tx } from '@/db/transact';
import { getCompany } from '@/lib/company/company';
import { ownsDirectory } from '@/lib/company/mode';
import { mapPaced, paced } from '@/lib/pace';
import type { ImportContext, ImportPlan, Kind } from '../kind';
import { loadNamedList } from '../names/named-list';
import { loadShiftCheck } from './check/check-shifts';
import { warnOfLookalikes } from './check/lookalikes';
import { SITE_NOTE } from './check/site-fields';
import { type HospitalField, type HospitalRow, LAYOUT } from './layout';
import { type Entry, matchHospitals } from './match/match-hospitals';
import { readPlace } from './match/places';
import { markRepeats } from './match/repeats';
import { type PlannedHospital, planRow } from './plan-row';
import { readStated } from './read/read-row';
import { saveHospitals } from './save';

export const HOSPITALS: Kind<HospitalField> = { layout: () => LAYOUT, plan: planHospitals };

async function planHospitals(tx: Tx, context: ImportContext, rows: HospitalRow[]): Promise<ImportPlan> {
  const { mode } = context;

  const hospitals = await tx.selectFrom('hospitals').selectAll().orderBy('id').execute();
  const regions = await loadNamedList(tx, context, 'regions');
  const checkShifts = await loadShiftCheck(tx, context);
  const { time_zone: companyZone } = await getCompany(tx);

  const entries = await mapPaced(rows, readEntry);
  await matchHospitals(mode, hospitals, entries);
  await markRepeats(entries);
  await warnOfLookalikes(
    hospitals,
    entries.filter(({ row, hospital, isRepeat }) => !row.isWrong && !hospital && !isRepeat),
  );

  const planned: PlannedHospital[] = [];
  for await (const entry of paced(entries))
    planned.push(await planRow({ mode, companyZone, regions, checkShifts }, entry));

  const toSave = planned.filter(({ row, outcome }) => !row.isWrong && outcome !== 'unchanged');

  return {
    rows: planned,
    notes: ownsDirectory(mode) ? [] : [SITE_NOTE],
    additions: { regions: regions.listNew(toSave.map(({ form }) => form?.region_id)), positions: [] },
    save: (saving) => saveHospitals(tx, context, regions, toSave, saving),
  };
}

function readEntry(row: HospitalRow): Entry {
  const stated = readStated(row);

  return { row, stated, place: readPlace(stated.address ?? '') };
}
