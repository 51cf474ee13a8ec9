import { sql } from 'kysely';
import { expect, onTestFinished, test } from 'vitest';
import { openOffice } from '../support/office';

test('a new shift that was queued before pushes carried bidding is still made, once', async () => {
  const office = await openOffice();
  onTestFinished(office.close);

  const draft = await office.draft();
  await sql`
    update outbox
    set payload = jsonb_set(payload #- '{now,needs_approval}', '{fields}', (payload -> 'fields') - 'needs_approval')
  `.execute(office.db);
  await office.deliver();

  expect(await office.undelivered()).toEqual([]);
  expect(office.rowsAt(draft)).toMatchObject([{ requires_openshift_approval: false }]);
});
