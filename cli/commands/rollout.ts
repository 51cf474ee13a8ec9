import { type Command, InvalidArgumentError } from 'commander';
import { commandOrigin, openLocum } from '@/cli/open-locum';
import { print } from '@/cli/terminal';
import { transact } from '@/db/transact';
import { FEATURE_NAMES, type Feature, parseReach, type Reach, reachWords } from '@/lib/rollout/features';
import { setReach } from '@/lib/rollout/set-reach';
import { asOneOf } from './arguments';

const STAGE_HELP = 'off, admins, alpha, beta, a percentage like 25%, or everyone';

export function rolloutCommand(program: Command): void {
  program
    .command('rollout')
    .description("set a feature's stage, or print the stages")
    .argument('[feature]', FEATURE_NAMES.join(', '), asOneOf(FEATURE_NAMES))
    .argument('[stage]', STAGE_HELP, asReach)
    .action(async (feature?: Feature, reach?: Reach) => {
      const { db } = await openLocum();
      if (feature && reach)
        await transact(db, commandOrigin('rollout'), (tx) => setReach(tx, feature, reach));

      const rollouts = await db.selectFrom('rollouts').selectAll().orderBy('id').execute();
      for (const rollout of rollouts.filter((row) => !feature || row.feature === feature)) {
        print(`${rollout.feature}: ${reachWords(rollout)}`);
      }
    });
}

function asReach(text: string): Reach {
  const reach = parseReach(text);
  if (!reach) throw new InvalidArgumentError(`Choose from ${STAGE_HELP}.`);

  return reach;
}
