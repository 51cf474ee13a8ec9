import type { Db } from '@/db/client';
import { HOUSEKEEPING, type Tx, transact } from '@/db/transact';
import { requestJob } from '@/lib/jobs/request';
import type { Letter } from '@/lib/mail/letter';
import { postLetters } from '@/lib/mail/post';
import { listActiveAdmins } from '@/lib/people/person';
import { agoWords } from '@/lib/time/words';
import type { Freshness } from './freshness';
import { SCAN_WORDS } from './kinds';

const ALERT = 'stale scans';

/** Asks for the scans that their schedule has missed, as at a first start or after a pause. */
export function requestOverdueScans(db: Db, scans: Freshness[]): Promise<void> {
  // The other scans refer to what the first import brings, so they wait for it.
  const hasImported = scans.some(({ kind, freshAt }) => kind === 'shifts' && freshAt);
  const overdue = scans.filter(({ kind, isOverdue }) => isOverdue && (hasImported || kind === 'shifts'));

  return transact(db, HOUSEKEEPING, async (tx) => {
    for (const { kind } of overdue) await requestJob(tx, `scan-${kind}`);
  });
}

/** Mails the admins once when scans turn stale, and not again until all have recovered. True when it did. */
export function alertIfStale(db: Db, scans: Freshness[], now: Date): Promise<boolean> {
  const stale = scans.filter((scan) => scan.isStale);

  return transact(db, HOUSEKEEPING, async (tx) => {
    if (stale.length === 0) {
      await tx.deleteFrom('alerts').where('name', '=', ALERT).execute();
      return false;
    }

    const admins = await listActiveAdmins(tx);
    if (admins.length === 0 || !(await raise(tx))) return false;
    await postLetters(
      tx,
      admins.map((to) => ({ to, kind: ALERT, letter: letterOf(stale, now) })),
    );

    return true;
  });
}

async function raise(tx: Tx): Promise<boolean> {
  const raised = await tx
    .insertInto('alerts')
    .values({ name: ALERT })
    .onConflict((conflict) => conflict.doNothing())
    .returning('name')
    .executeTakeFirst();

  return raised !== undefined;
}

function letterOf(stale: Freshness[], now: Date): Letter {
  return {
    subject: 'Locum has fallen behind When I Work',
    heading: 'Scans are not finishing',
    paragraphs: [
      'What doctors see in Locum may be out of date. Takes are still checked with When I Work first.',
    ],
    facts: stale.map(({ kind, freshAt }) => [
      SCAN_WORDS[kind].name,
      freshAt ? `last finished ${agoWords(freshAt, now)}` : 'has never finished',
    ]),
    action: { label: 'See what is wrong', url: '/admin/sync' },
    footnote: 'You will not be mailed about this again until it has been put right.',
  };
}
