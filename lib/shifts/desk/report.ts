import type { Db } from '@/db/client';
import type { Columns } from '@/lib/csv';
import { spreadsheetTime, writeCsv } from '@/lib/csv';
import { HOUR, lengthOf } from '@/lib/time/spans';
import type { DeskFilters } from './filters';
import { matchesDeskFilters } from './filters';
import type { DeskShift } from './list';
import { listDeskShifts } from './list';
import { getVersion, writeVersion } from './report-version';

const BATCH = 500;

type ReportRow = DeskShift & { lastImportId: number };

const COLUMNS: Columns<ReportRow> = {
  Shift: (shift) => shift.id,
  'When I Work id': (shift) => shift.wiw_id,
  Status: (shift) => shift.status,
  Date: (shift) => shift.starts_on,
  Start: (shift) => spreadsheetTime(shift.starts_at, shift.zone),
  End: (shift) => spreadsheetTime(shift.ends_at, shift.zone),
  'Time zone': (shift) => shift.zone,
  Hours: (shift) => Math.round((lengthOf(shift) / HOUR) * 100) / 100,
  'Break minutes': (shift) => shift.break_minutes,
  Hospital: (shift) => shift.hospital,
  Region: (shift) => shift.region,
  Position: (shift) => shift.position,
  Doctor: (shift) => shift.doctor,
  Places: (shift) => shift.places,
  Notes: (shift) => shift.notes,
  Version: (shift) => writeVersion({ ...getVersion(shift), lastImportId: shift.lastImportId }),
};

/** The all-shifts report. It is read a batch at a time, as fast as it is downloaded. */
export function shiftReport(db: Db, filters: DeskFilters): AsyncGenerator<string> {
  async function* batches(): AsyncGenerator<ReportRow[]> {
    const where = matchesDeskFilters(filters);
    const last = await db
      .selectFrom('imports')
      .select('id')
      .orderBy('id', 'desc')
      .limit(1)
      .executeTakeFirst();

    for (let batch = await listDeskShifts(db, where, BATCH); batch.length > 0; ) {
      yield batch.map((shift) => ({ ...shift, lastImportId: last?.id ?? 0 }));
      batch = await listDeskShifts(db, where, BATCH, batch.at(-1)?.id);
    }
  }

  return writeCsv(COLUMNS, batches());
}
