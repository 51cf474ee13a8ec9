import { expect, test } from 'vitest';
import { drawLot } from '@/lib/rollout/access';
import { countAudience } from '@/lib/rollout/audience';
import { type Candidate, type Reach, reaches, reachWords, STAGES } from '@/lib/rollout/features';

test('the count for each stage and percentage is of those whom the rule lets in', () => {
  const candidates = Array.from(
    { length: 300 },
    (_, id): Candidate => ({
      is_admin: id % 50 === 0,
      circle: (['alpha', 'beta'] as const)[id % 17] ?? null,
      lot: drawLot('schedule', id),
      is_let_in: [true, false][id % 23] ?? null,
    }),
  );

  const choices: Reach[] = [
    ...STAGES.map((stage) => ({ stage, percentage: 0 })),
    ...Array.from({ length: 101 }, (_, percentage) => ({ stage: 'percentage' as const, percentage })),
  ];

  expect(countAudience(candidates)).toEqual(
    Object.fromEntries(
      choices.map((reach) => [
        reachWords(reach),
        candidates.filter((person) => reaches(reach, person)).length,
      ]),
    ),
  );
});

test('a lot is the one that release 1 drew, so that nobody loses a feature by an upgrade', () => {
  expect([1, 2, 3, 1000].map((id) => drawLot('schedule', id))).toEqual([45, 67, 14, 80]);
});
