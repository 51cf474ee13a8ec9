import { sql } from 'kysely';
import { SYSTEM, transact } from '@/db/transact';
import { recalculateShifts } from '@/lib/shifts/recalculate';
import type { BenchCompany } from './company';
import { against, ensure, median, repeat, report, timed } from './measure';

const BY_COMMAND = { actor: SYSTEM, source: 'command', request: { id: 'recalc' } } as const;

/** The baseline is the update that spoils the statuses: the same rows and column, in the other direction. */
export async function benchRecalc(company: BenchCompany) {
  const { db, size } = company;
  const changing = size * 0.12;

  const trials = await repeat(3, async () => {
    const baseline = await timed(() =>
      transact(db, BY_COMMAND, (tx) =>
        sql`update shifts set status = 'no_show' where id <= ${changing}`.execute(tx),
      ),
    );

    const own = await timed(async () => {
      const { changed } = await recalculateShifts(db, BY_COMMAND, { now: new Date() });
      ensure(changed >= changing, `recalc changed only ${changed} shifts`);
    });

    return { own, baseline };
  });

  report(
    company,
    'status recalc, 12% of all shifts change',
    against(median(trials.map(({ own }) => own)), median(trials.map(({ baseline }) => baseline))),
  );
}
