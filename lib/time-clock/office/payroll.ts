import { type Columns, spreadsheetTime, writeCsv } from '@/lib/csv';
import type { LateChange } from '@/lib/payroll/pay-line';
import { FLAG_WORDS } from '../flags';
import { type PayHours, withHours } from '../hours/hours';
import type { SheetLine } from './sheet';

type Row = SheetLine & { hours: PayHours };

/** A closed period's file is written from these too, so a column's text never changes. Add new ones at the end. */
const COLUMNS: Columns<Row> = {
  Doctor: (row) => row.doctor,
  Date: (row) => row.day,
  Hospital: (row) => row.hospital,
  Position: (row) => row.shift?.position,
  'Clock in': (row) => writeTime(row, row.entry?.starts_at),
  'Clock out': (row) => writeTime(row, row.entry?.ends_at),
  'Time zone': (row) => row.zone,
  'Scheduled hours': (row) => row.hours.scheduled,
  'Worked hours': (row) => row.hours.worked,
  Variance: (row) => row.hours.variance,
  'Unpaid break minutes': ({ shift, scheduledMinutes }) => (scheduledMinutes > 0 ? shift?.break_minutes : 0),
  Approved: ({ entry }) => (entry?.approved_at ? 'yes' : 'no'),
  Flags: ({ flags, late }) =>
    [...(late ? ['Correction'] : []), ...flags.map((flag) => FLAG_WORDS[flag])].join('; '),
  Notes: ({ entry }) => entry?.notes,
  Adjustment: ({ entry, late }) => [late && describeLate(late), entry?.adjustment].filter(Boolean).join(' '),
  Entry: ({ entry }) => entry?.id,
  'Employee code': (row) => row.payee.code,
  'E-mail': (row) => row.payee.email,
  'Break minutes taken': (row) => row.breakMinutes,
  'Paid hours': (row) => row.hours.paid,
};

/** The same lines as the office's screen, a row each. */
export function writePayrollCsv(lines: SheetLine[]): AsyncGenerator<string> {
  return writeCsv(COLUMNS, [withHours(lines)]);
}

function writeTime({ entry, late, zone }: Row, at?: Date | null): string | undefined {
  return at && !entry?.deleted_at && !late?.isRemoved ? spreadsheetTime(at, zone) : undefined;
}

function describeLate({ first, last, paidMinutes }: LateChange): string {
  return `Corrects ${first} to ${last}, which paid ${paidMinutes} minutes for this entry.`;
}

/** @deprecated Use `writePayrollCsv`. */
export const payrollOf = writePayrollCsv;
