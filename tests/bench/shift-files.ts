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
  const pairs = await pairDoctorsWithHospitals(company);
  const [asDate, asTime] = format === 'xlsx' ? [dateCell, timeCell] : [String, String];

  const rows = Array.from({ length: count }, (_, index) => {
    const pair = Math.floor(index / 2);
    const { email, hospital } = pairs[pair % pairs.length]!;
    const day = new Date(Date.now() + (FIRST_DAY + Math.floor(pair / pairs.length)) * DAY);

    return [
      hospital,
      'General Practice',
      asDate(day.toISOString().slice(0, 10)),
      asTime(`10:${String(minute).padStart(2, '0')}`),
      asTime('19:00'),
      30,
      index % 2 === 0 ? email : '',
      `Shift ${index + 1} of the file`,
    ];
  });

  return format === 'xlsx'
    ? buildWorkbook([{ rows: [HEADINGS, ...rows] }])
    : Buffer.from(stringify([HEADINGS, ...rows]));
}

/** The doctors whose licenses will last, each with a hospital of their own in their region. */
async function pairDoctorsWithHospitals({ db, doctors }: BenchCompany) {
  const hospitals = await db.selectFrom('hospitals').selectAll().orderBy('id').execute();
  const lasting = await db
    .selectFrom('credentials')
    .select('doctor_id')
    .where('valid_through', '>', new Date(Date.now() + 2 * FIRST_DAY * DAY).toISOString().slice(0, 10))
    .execute();

  return (await doctors())
    .filter(({ id }) => lasting.some(({ doctor_id }) => doctor_id === id))
    .map(({ email, region_ids }) => {
      const place = hospitals.findIndex(({ region_id }) => region_id === region_ids[0]);

      return { email, hospital: hospitals.splice(place, 1)[0]!.name };
    });
}
