import { stringify } from 'csv-stringify/sync';
import { DAY } from '@/lib/time/spans';
import { buildWorkbook, dateCell, timeCell } from '@/tests/support/workbook';
import type { BenchCompany } from './company';

const HEADINGS = ['Hospital', 'Position', 'Date', 'Start', 'End', 'Break minutes', 'Doctor', 'Notes'];

/** Past the company's own shifts, so that no doctor is busy. */
const FIRST_DAY = 200;

export type Format = 'CSV' | 'xlsx';

/** Every other row has a doctor. Files with different `minute`s have no shift in common. */
export async function writeShiftFile(company: BenchCompany, format: Format, count: number, minute: number) {
  const doctors = await company.doctors();
  const hospitals = await company.db.selectFrom('hospitals').select('name').orderBy('id').execute();

  const [asDate, asTime] = format === 'xlsx' ? [dateCell, timeCell] : [String, String];

  const rows = Array.from({ length: count }, (_, index) => {
    const pair = Math.floor(index / 2);
    const place = pair % doctors.length;
    const day = new Date(Date.now() + (FIRST_DAY + Math.floor(pair / doctors.length)) * DAY);
    const hour = 10 + Math.floor(place / hospitals.length);

    return [
      hospitals[place % hospitals.length]!.name,
      'General Practice',
      asDate(day.toISOString().slice(0, 10)),
      asTime(`${hour}:${String(minute).padStart(2, '0')}`),
      asTime('19:00'),
      30,
      index % 2 === 0 ? doctors[place]!.email : '',
      `Shift ${index + 1} of the file`,
    ];
  });

  return format === 'xlsx'
    ? buildWorkbook([{ rows: [HEADINGS, ...rows] }])
    : Buffer.from(stringify([HEADINGS, ...rows]));
}
