import { groupBy } from '@/lib/records';
import { type Candidate, type Reach, reaches, reachWords, STAGES } from './features';

/** How many people each stage and each percentage would reach, by `reachWords`. */
export type Audience = Record<string, number>;

export function countAudience(candidates: Candidate[]): Audience {
  const count = (reach: Reach): number => candidates.filter((person) => reaches(reach, person)).length;

  const audience: Audience = {};
  for (const stage of STAGES)
    audience[reachWords({ stage, percentage: 0 })] = count({ stage, percentage: 0 });

  // Each further percent can add only those who drew the lot below it.
  const waiting = candidates.filter((person) => !reaches({ stage: 'percentage', percentage: 0 }, person));
  const byLot = groupBy(waiting, ({ lot }) => lot);
  let reached = candidates.length - waiting.length;

  for (let percentage = 1; percentage <= 100; percentage += 1) {
    const reach: Reach = { stage: 'percentage', percentage };

    reached += byLot.get(percentage - 1)?.filter((person) => reaches(reach, person)).length ?? 0;
    audience[reachWords(reach)] = reached;
  }

  return audience;
}
