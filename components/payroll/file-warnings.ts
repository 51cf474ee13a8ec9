import type { PayLine } from '@/lib/payroll/pay-line';
import { groupBy } from '@/lib/records';
import { totalHours } from '@/lib/time-clock/hours';
import { countOf } from '@/lib/words';
import { listNames } from './period-words';

/** Names the people who would have a figure below zero in a file, if there are any. */
export function describeNegativeHours(lines: PayLine[]): string | undefined {
  const names = [...groupBy(lines, (line) => line.doctorId).values()].flatMap((own) => {
    const { regular, overtime, double } = totalHours(own);

    return Math.min(regular, overtime, double) < 0 ? (own[0]?.doctor ?? []) : [];
  });
  if (names.length === 0) return undefined;

  return `Corrections leave ${listNames(names)} with negative hours. Check that your payroll service takes those.`;
}

/** "3 unapproved entries and 2 overlapping entries". When I Work closes a period whatever state it is in. */
export function describeFrozenUnsettled(lines: PayLine[]): string | undefined {
  const frozen = lines.filter(
    ({ isFrozen, entry, late }) => isFrozen && entry?.ends_at && !entry.deleted_at && !late?.isRemoved,
  );

  const kinds = Object.entries({
    unapproved: frozen.filter(({ entry }) => !entry?.approved_at),
    overlapping: frozen.filter(({ flags }) => flags.includes('overlap')),
  }).filter(([, found]) => found.length > 0);
  if (kinds.length === 0) return undefined;

  return listNames(kinds.map(([kind, found]) => countOf(found.length, `${kind} entry`, `${kind} entries`)));
}
