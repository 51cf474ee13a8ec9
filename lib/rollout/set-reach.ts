import type { Tx } from '@/db/transact';
import type { Feature, Reach } from './features';

export async function setReach(tx: Tx, feature: Feature, { stage, percentage }: Reach): Promise<void> {
  await tx
    .updateTable('rollouts')
    .set({ stage, percentage: stage === 'percentage' ? percentage : 0 })
    .where('feature', '=', feature)
    .execute();
}

/** Those who are held back by name stay so. */
export async function openAllFeatures(tx: Tx): Promise<void> {
  await tx.updateTable('rollouts').set({ stage: 'everyone', percentage: 0 }).execute();
}

/** Lets someone in or holds them back by name. Null leaves them to the stage again. */
export async function setException(
  tx: Tx,
  feature: Feature,
  personId: number,
  isLetIn: boolean | null,
): Promise<void> {
  if (isLetIn === null) {
    await tx
      .deleteFrom('rollout_exceptions')
      .where('feature', '=', feature)
      .where('person_id', '=', personId)
      .execute();
    return;
  }

  await tx
    .insertInto('rollout_exceptions')
    .values({ feature, person_id: personId, is_let_in: isLetIn })
    .onConflict((conflict) => conflict.columns(['person_id', 'feature']).doUpdateSet({ is_let_in: isLetIn }))
    .execute();
}
