import type { Db } from '@/db/client';
import { FIRST_FEATURES, reachWords } from '@/lib/rollout/features';

/** What keeps the features from being everyone's, in words: for the first five, which a cutover waits for, and for those that came later. */
export async function listRolloutGaps(db: Db): Promise<Record<'first' | 'newer', string[]>> {
  const short = await db
    .selectFrom('rollouts')
    .selectAll()
    .where('stage', '<>', 'everyone')
    .orderBy('id')
    .execute();

  const heldBack = await db
    .selectFrom('rollout_exceptions')
    .innerJoin('people', 'people.id', 'person_id')
    .select(['name', 'feature'])
    .where('is_active', '=', true)
    .where('is_let_in', '=', false)
    .orderBy('name')
    .execute();

  const isFirst = ({ feature }: { feature: string }): boolean => FIRST_FEATURES.includes(feature);
  const isNewer = (row: { feature: string }): boolean => !isFirst(row);

  return {
    first: [
      ...short.filter(isFirst).map((row) => `${row.feature} is at ${reachWords(row)}`),
      ...new Set(heldBack.filter(isFirst).map(({ name }) => `${name} is held back`)),
    ],
    newer: [
      ...short
        .filter(isNewer)
        .map((row) => `The feature ${row.feature} is at ${reachWords(row)}, not at everyone`),
      ...heldBack
        .filter(isNewer)
        .map(({ name, feature }) => `${name} is held back from the feature ${feature}`),
    ],
  };
}
