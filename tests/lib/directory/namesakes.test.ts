import { expect, test } from 'vitest';
import { findNamed } from '@/lib/company/choices';
import { suggestRecords } from '@/lib/directory/suggest';
import { getOfficeDay } from '@/lib/office/day';
import { listPersonChoices } from '@/lib/people/person-choices';
import { after, before, HOUR } from '@/lib/time/spans';
import { aDatabase } from '@/tests/support/fixtures';
import { insertDoctor, insertHospital, insertShift } from '@/tests/support/records';

async function aChain() {
  const { db } = await aDatabase();
  const addBranch = (address: string, town: string) => insertHospital(db, { name: 'Paws', address, town });

  const onOak = await addBranch('1 Oak St', 'Raleigh');
  const onElm = await addBranch('2 Elm St', 'Raleigh');
  const inCary = await addBranch('3 Ash St', 'Cary');
  const alone = await insertHospital(db, { name: 'Alder', address: '4 Fir St', town: 'Raleigh' });

  return { db, onOak, onElm, inCary, alone };
}

test("a type-ahead tells a chain's branches in one town apart, in its list and once one is chosen", async () => {
  const { db } = await aChain();

  const { records } = await suggestRecords(db, { kind: 'hospitals', typed: '', includesInactive: false });

  expect(records.map(({ name, detail, label }) => [name, detail, label])).toEqual([
    ['Alder', 'Raleigh', 'Alder'],
    ['Paws', '1 Oak St', 'Paws (1 Oak St)'],
    ['Paws', '2 Elm St', 'Paws (2 Elm St)'],
    ['Paws', 'Cary', 'Paws (Cary)'],
  ]);
});

test('a field that starts with a namesake says which one it is', async () => {
  const { db, onOak, onElm, alone } = await aChain();
  const ann = await insertDoctor(db, { name: 'Ann Reyes', email: 'ann@example.com' });
  await insertDoctor(db, { name: 'Ann Reyes', email: 'reyes@example.com' });

  const manager = { ...ann, managed_hospital_ids: [onOak.id, onElm.id, alone.id] };
  const { hospitals } = await listPersonChoices(db, manager);

  expect((await findNamed(db, 'people', ann.id))?.name).toBe('Ann Reyes (ann@example.com)');
  expect(hospitals.map(({ name }) => name).sort()).toEqual(['Alder', 'Paws (1 Oak St)', 'Paws (2 Elm St)']);
});

test('Today says at which branch a shift is', async () => {
  const { db, onOak, onElm, inCary } = await aChain();
  const doctor = await insertDoctor(db);
  const now = new Date();
  const starts_at = after(now, 3 * HOUR);

  await insertShift(db, { hospital_id: onOak.id, starts_at });
  await insertShift(db, { hospital_id: onElm.id, starts_at, doctor_id: doctor.id });
  await db
    .insertInto('time_entries')
    .values({ doctor_id: doctor.id, hospital_id: inCary.id, source: 'punch', starts_at: before(now, HOUR) })
    .execute();

  const { unfilled, coming, onTheClock } = await getOfficeDay(db, now, 'paws');

  expect([unfilled, coming, onTheClock].map(({ rows }) => rows[0]?.hospital)).toEqual([
    'Paws (1 Oak St)',
    'Paws (2 Elm St)',
    'Paws (Cary)',
  ]);
});
