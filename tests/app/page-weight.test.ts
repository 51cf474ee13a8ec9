import { expect, onTestFinished, test } from 'vitest';
import { insertMany } from '@/db/bulk';
import { asSystem } from '../support/records';
import { openApp } from './visit';

test('the page of a doctor who is licensed in six states is under 300 kB, and lists no states in its closed forms', async () => {
  const app = await openApp();
  onTestFinished(app.close);

  const doctor_id = app.cast.doctor.id;
  const term = { number: 'V1042', valid_from: '2026-01-01', valid_through: '2040-01-01' };
  const credentials = ['GA', 'MD', 'NY', 'SC', 'TN', 'VA'].flatMap((state) =>
    (['license', 'dea'] as const).map((kind) => ({ doctor_id, kind, state, ...term })),
  );
  await asSystem(app.db, (tx) => insertMany(tx, 'credentials', credentials));

  const { outcome, body } = await app.visit('admin', `/admin/people/${doctor_id}`);

  expect([outcome, body.includes('Tennessee'), body.includes('Wyoming')]).toEqual(['ok', true, false]);
  expect(Buffer.byteLength(body)).toBeLessThan(300_000);
});
