import type { Columns } from '@/lib/csv';
import { csvOf, spreadsheetTime } from '@/lib/csv';
import { FLAG_WORDS } from '../flags';
import type { SheetLine } from './sheet';
import { hoursOf } from './sheet';

const COLUMNS: Columns<SheetLine> = {
  Doctor: (line) => line.doctor,
  Date: (line) => line.day,
  Hospital: (line) => line.shift?.hospital,
  Position: (line) => line.shift?.position,
  'Clock in': ({ entry, zone }) => entry && spreadsheetTime(entry.starts_at, zone),
  'Clock out': ({ entry, zone }) => entry?.ends_at && spreadsheetTime(entry.ends_at, zone),
  'Time zone': (line) => line.zone,
  'Scheduled hours': (line) => hoursOf([line]).scheduled,
  'Worked hours': (line) => hoursOf([line]).worked,
  Variance: (line) => hoursOf([line]).variance,
  'Unpaid break minutes': ({ shift, scheduledMinutes }) => (scheduledMinutes > 0 ? shift?.break_minutes : 0),
  Approved: ({ entry }) => (entry?.approved_at ? 'yes' : 'no'),
  Flags: ({ flags }) => flags.map((flag) => FLAG_WORDS[flag]).join('; '),
  Notes: ({ entry }) => entry?.notes,
  Adjustment: ({ entry }) => entry?.adjustment,
  Entry: ({ entry }) => entry?.id,
};

/** The same lines as the office's screen, a row each. */
export function payrollOf(lines: SheetLine[]): AsyncGenerator<string> {
  return csvOf(COLUMNS, [lines]);
}
