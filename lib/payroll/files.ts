import type { Db } from '@/db/client';
import { type Columns, writeCsv } from '@/lib/csv';
import { groupBy } from '@/lib/records';
import { type PayHours, totalHours } from '@/lib/time-clock/hours/hours';
import { listPayLines } from './ledger';
import { createLineReader } from './line-reader';
import type { Payee } from './pay-line';
import { type Days, loadCalendar } from './periods';
import { getClosingRules, getPayRules, type PayRules } from './rules';

type PersonRow = Payee & PayHours;

interface Format {
  name: string;
  fileName(days: Days, rules: PayRules): string;
  columns(days: Days, rules: PayRules): Columns<PersonRow>;
}

/** The payroll services' layouts, each with one row for a person. */
export const FORMATS = {
  gusto: {
    name: 'Gusto',
    fileName: ({ first, last }) => `gusto-${first}-to-${last}.csv`,

    // Zeros are written out. A blank would leave standing what an earlier, provisional file had put there.
    columns: () => ({
      last_name: (row) => row.lastName,
      first_name: (row) => row.firstName,
      gusto_employee_id: (row) => row.code,
      regular_hours: (row) => row.regular,
      overtime_hours: (row) => row.overtime,
      double_overtime_hours: (row) => row.double,
    }),
  },

  adp: {
    name: 'ADP',
    fileName: (_days, rules) => `PR${rules.adp_company_code.padEnd(3, '_')}EPI.csv`,

    columns: ({ last }, rules) => ({
      'Co Code': () => rules.adp_company_code,
      'Batch ID': () => last.replaceAll('-', ''),
      'File #': (row) => row.code,
      'Reg Hours': (row) => row.regular,
      'O/T Hours': (row) => row.overtime,
      'Hours 3 Code': (row) => (row.double ? rules.adp_double_time_code : ''),
      'Hours 3 Amount': (row) => row.double || '',
    }),
  },
} satisfies Record<string, Format>;

export type FormatName = keyof typeof FORMATS;
export const FORMAT_NAMES = Object.keys(FORMATS) as FormatName[];

export async function writePayrollFile(
  db: Db,
  formatName: FormatName,
  days: Days & { doctorId?: number },
  now: Date,
): Promise<{ name: string; lines: AsyncGenerator<string> }> {
  const format: Format = FORMATS[formatName];
  const rules = await getFileRules(db, days);

  const paid = await listPayLines(db, days, now, createLineReader(db, now, { isBrief: true }));

  const rows = [...groupBy(paid, (line) => line.doctorId).values()].flatMap((own) => {
    const payee = own.at(-1)?.payee;

    return payee ? { ...payee, ...totalHours(own) } : [];
  });

  // These are read by a program, to which a byte order mark is part of the first heading.
  const lines = writeCsv(format.columns(days, rules), [rows], { isForSpreadsheet: false });

  return { name: format.fileName(days, rules), lines };
}

/** The settings that a file for these days is written with. */
export async function getFileRules(db: Db, { last }: Days): Promise<PayRules> {
  const { closing } = (await loadCalendar(db))(last);

  return closing ? getClosingRules(db, closing.id) : getPayRules(db);
}
