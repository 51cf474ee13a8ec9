import type { Db } from '@/db/client';
import { getCompany } from '@/lib/company/company';
import { pushesChanges } from '@/lib/company/mode';
import type { ImportContext } from '@/lib/imports/kind';
import { type DoctorList, loadDoctorList } from '@/lib/imports/names/doctor-list';
import { loadNamedList, type NamedList } from '@/lib/imports/names/named-list';
import { findUsualRegion } from '@/lib/shifts/create';
import { makeDayReader, type TypedDay } from '@/lib/spreadsheets/cells/day';
import type { CellReader } from '@/lib/spreadsheets/cells/misread';
import type { ShiftRow } from '../fields';
import { type HospitalList, loadHospitalList } from './hospital-list';

/** All that the rows of one file are read against. */
export interface Lookups extends ImportContext {
  readDay: CellReader<TypedDay>;
  hospitals: HospitalList;
  regions: NamedList;
  positions: NamedList;
  doctors: DoctorList;
  getZone(hospitalId: number | null): string;
  /** The region that the form would give a new shift there. */
  findUsualRegion(hospitalId: number | null): Promise<number | null>;
  /** Whether When I Work is to hear of the shift, and does not know this region or position. */
  isUnknownOutside(table: 'regions' | 'positions', id: number | null): boolean;
}

export async function loadLookups(db: Db, context: ImportContext, rows: ShiftRow[]): Promise<Lookups> {
  const { time_zone: companyZone } = await getCompany(db);
  const hospitals = await loadHospitalList(db, context);

  const listOnlyOurs = async (table: 'regions' | 'positions'): Promise<(number | null)[]> =>
    (await db.selectFrom(table).select('id').where('wiw_id', 'is', null).execute()).map(({ id }) => id);
  const onlyOurs = { regions: await listOnlyOurs('regions'), positions: await listOnlyOurs('positions') };

  const usualRegions = new Map<number | null, number | null>();
  const dates = rows.flatMap((row) => [row.text('date') || row.text('start'), row.text('end_date')]);

  return {
    ...context,
    readDay: makeDayReader(dates.filter(Boolean), context.today),
    hospitals,
    regions: await loadNamedList(db, context, 'regions'),
    positions: await loadNamedList(db, context, 'positions'),
    doctors: await loadDoctorList(db),
    getZone: (id) => hospitals.get(id)?.time_zone ?? companyZone,
    isUnknownOutside: (table, id) => pushesChanges(context.mode) && onlyOurs[table].includes(id),

    async findUsualRegion(id) {
      if (!usualRegions.has(id)) usualRegions.set(id, await findUsualRegion(db, context.mode, id));

      return usualRegions.get(id) ?? null;
    },
  };
}
