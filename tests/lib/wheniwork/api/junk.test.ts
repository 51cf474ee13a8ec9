import fc from 'fast-check';
import { expect, test } from 'vitest';
import { sampleCompany } from '@/demo/company/sample';
import { after, before, DAY } from '@/lib/time/spans';
import { ENTITIES } from '@/lib/wheniwork/mirror/catalogue';
import { ingest } from '@/lib/wheniwork/mirror/ingest';
import { readAnswer } from '@/lib/wheniwork/mirror/reading';
import { asSystem } from '@/tests/support/records';
import { sharedCompany } from '@/tests/support/shared-company';

const JUNK = fc.oneof(
  fc.jsonValue({ maxDepth: 2 }),
  fc.string({ unit: 'binary' }),
  fc.date({ noInvalidDate: true }).map((at) => at.toUTCString()),
  fc.constantFrom('\0', '\ud800', 2 ** 31, 2 ** 53, -1, 1e308, '9'.repeat(400), [2 ** 40, 0, -1]),
  fc.constantFrom('0100-01-01 00:00:00 +9959', '9998-12-31 23:59:59 -9959', [{ length: 1e308 }]),
);

const now = new Date();
const company = sharedCompany({ account: sampleCompany({ now }) });

// A database holds one account, and refuses any other.
const LISTED = ENTITIES.filter(({ path }) => !path.endsWith('/account'));

test.for(LISTED)('whatever junk one of the $label holds, it is either reported or stored', async (entity) => {
  const { db, locum } = company;
  const query = { ...entity.query, ...entity.windows?.query(before(now, 14 * DAY), after(now, 14 * DAY)) };
  const { body } = await locum.wiw!.client('background').read(entity.path, query);

  const [sound] = body[entity.listKey] as object[];
  const fields = Object.keys(entity.fields.parse(sound)).filter((field) => field !== 'id');

  const records = fc
    .sample(fc.tuple(fc.constantFrom(...fields), JUNK), { seed: 1, numRuns: 400 })
    .map(([field, value], index) => ({ ...sound, id: 900_000 + index, [field]: value }));

  const reading = readAnswer(entity, { body: { [entity.listKey]: records }, asOf: new Date() });
  await asSystem(db, (tx) => ingest(tx, [reading]));

  const stored = await db.selectFrom(entity.table).select('id').where('id', '>=', 900_000).execute();
  expect(stored.length).toBeGreaterThan(0);
  expect(stored.length + reading.unreadable.length).toBe(records.length);
});
