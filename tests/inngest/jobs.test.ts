import { expect, test } from 'vitest';
import { databaseTime } from '@/db/clock';
import { addShift } from '@/demo/wiw/builders';
import { listJobs } from '@/inngest/jobs';
import { runHere } from '@/lib/jobs/run-here';
import { postLetters } from '@/lib/mail/post';
import { noteHints } from '@/lib/wheniwork/webhooks/receive';
import { aCompany, aDatabase } from '@/tests/support/fixtures';

test('all the jobs can run at once in one process, each with work to do', async () => {
  const { account, db, locum, scan, write } = await aCompany();
  await scan();

  const letter = { subject: 'Hello', heading: 'Hello', paragraphs: [], footnote: 'Bye' };
  await write((tx) =>
    postLetters(tx, [{ to: { id: 1, name: 'Ada', email: 'ada@example.com' }, kind: 'test', letter }]),
  );
  await noteHints(db, [{ table_name: 'wiw_shifts', record_id: addShift(account).id }]);

  const results = await Promise.allSettled(listJobs(locum).map((job) => runHere(db, job.run)));

  expect(results.filter((result) => result.status === 'rejected')).toEqual([]);
});

test('jobs do not starve each other of connections, however long their list grows', async () => {
  const { db } = await aDatabase();

  const results = await Promise.allSettled(
    Array.from({ length: 20 }, () => runHere(db, () => databaseTime(db))),
  );

  expect(results.filter((result) => result.status === 'rejected')).toHaveLength(0);
});
