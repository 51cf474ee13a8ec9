import { afterAll, beforeAll, expect, test } from 'vitest';
import { type DoctorList, loadDoctorList } from '@/lib/imports/names/doctor-list';
import { createDatabase } from '@/tests/support/database';
import { insertDoctor } from '@/tests/support/records';
import { rowOf } from '../row-of';

let doctors: DoctorList;
let drop: () => Promise<void>;

beforeAll(async () => {
  const database = await createDatabase();
  drop = database.drop;

  for (const person of [
    { name: 'Ann Reyes', email: 'ann@example.com', employee_code: '00412' },
    { name: 'Ann Reyes', email: 'old@example.com', is_active: false },
    { name: 'José Muñoz', email: 'desk@example.com', employee_code: 'J7' },
    { name: 'Kit Gone', email: 'desk@example.com', employee_code: 'J7', is_active: false },
    { name: 'Sam Twin', email: 'sam1@example.com', employee_code: '05' },
    { name: 'Sam Twin', email: 'sam2@example.com', employee_code: '5' },
    { name: 'Meg Desk', email: 'meg@example.com', is_doctor: false },
  ])
    await insertDoctor(database.db, person);

  doctors = await loadDoctorList(database.db);
});
afterAll(() => drop());

function find(cells: Record<string, string>) {
  const row = rowOf(cells);
  const doctor = doctors.find(row);
  const said = [...row.problems.map(({ sentence }) => sentence), ...row.warnings];

  return [doctor && doctors.describe(doctor), ...said];
}

const ANN = 'Ann Reyes (ann@example.com)';

test.each<[Record<string, string>, string | null]>([
  [{ doctor: 'Dr. Ann Reyes, DVM' }, ANN],
  [{ doctor: 'MUNOZ, JOSE' }, 'José Muñoz'],
  [{ first_name: 'ann', last_name: 'reyes' }, ANN],
  [{ doctor: 'Ann Stone', email: 'ANN@example.com,' }, ANN],
  [{ doctor: 'Sam Twin (sam2@example.com)' }, 'Sam Twin (sam2@example.com)'],
  [{ doctor: 'Ann Reyes <old@example.com>' }, 'Ann Reyes (old@example.com)'],
  [{ doctor: 'ann@example.com' }, ANN],
  [{ doctor: 'j7' }, 'José Muñoz'],
  [{ employee_code: '412' }, ANN],
  [{ employee_code: '5' }, 'Sam Twin (sam2@example.com)'],
  [{ doctor: 'Sam Twin', employee_code: '05' }, 'Sam Twin (sam1@example.com)'],
  [{ email: 'desk@example.com' }, 'José Muñoz'],
  [{ doctor: 'Kit Gone', email: 'desk@example.com', employee_code: 'J7' }, 'Kit Gone'],
  [{ doctor: 'Ann Reyes', email: 'n/a', employee_code: '-' }, ANN],
  [{ doctor: '' }, null],
  [{ doctor: 'TBD', email: '-', employee_code: '-' }, null],
  [{ first_name: 'OpenShift', last_name: '-' }, null],
])('%o is %s', (cells, doctor) => {
  expect(find(cells)).toEqual([doctor]);
});

test.each<[Record<string, string>, string]>([
  [{ doctor: 'Ann Reyez' }, '"Ann Reyez" is nobody that Locum knows. Did you mean "Ann Reyes"?'],
  [
    { email: 'anne@example.com' },
    '"anne@example.com" is nobody that Locum knows. Did you mean "ann@example.com"?',
  ],
  [
    { doctor: 'Sam Twin' },
    '"Sam Twin" could be several doctors. Give an e-mail address that is theirs alone.',
  ],
  [{ doctor: 'Meg Desk' }, 'Meg Desk is not a doctor.'],
  [{ email: 'ann' }, '"ann" is not an e-mail address.'],
  [
    { email: 'ann@example.com b@example.com' },
    '"ann@example.com b@example.com" is several e-mail addresses. Give just one.',
  ],
  [
    { doctor: 'José Muñoz (ann@example.com)' },
    '"ann@example.com" is Ann Reyes, but the row names José Muñoz.',
  ],
  [{ doctor: 'José Muñoz', employee_code: '412' }, '"412" is Ann Reyes, but the row names José Muñoz.'],
  [{ email: 'ann@example.com', employee_code: 'J7' }, '"J7" is José Muñoz, but the row is about Ann Reyes.'],
])('%o is wrong', (cells, problem) => {
  expect(find(cells)).toEqual([undefined, problem]);
});

test('a name or a code that does not fit the doctor is warned of', () => {
  expect(find({ doctor: 'Zed Quinn', employee_code: '00412' })).toEqual([
    ANN,
    '"Zed Quinn" is read as Ann Reyes, who has "00412".',
  ]);
  expect(find({ doctor: 'Ann Reyes', employee_code: '999' })).toEqual([
    ANN,
    'It is read as Ann Reyes, whose employee ID is 00412 and not "999".',
  ]);
});
