import type { PayLine } from '@/lib/payroll/pay-line';
import { groupBy } from '@/lib/records';
import { DOUBTS } from '@/lib/time-clock/entries/doubts';
import { FLAG_WORDS } from '@/lib/time-clock/flags';
import { totalHours } from '@/lib/time-clock/hours/hours';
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

/** Names the people whose time looks like a slip, since an approval in bulk may have passed over that. */
export function describeDoubtfulLines(lines: PayLine[]): string | undefined {
  const kinds = DOUBTS.flatMap((doubt) => {
    const names = new Set(lines.filter(({ flags }) => flags.includes(doubt)).map(({ doctor }) => doctor));

    return names.size > 0 ? `“${FLAG_WORDS[doubt]}”, for ${listNames([...names])}` : [];
  });

  return kinds.length > 0 ? `It pays time that is flagged ${kinds.join('; and ')}.` : undefined;
}

/**
 * "3 unapproved entries and 2 overlapping entries". When I Work closes a period whatever state it is in. `work` has the
 * same days' entries as they are now, so that one which has been settled since is not counted.
 */
export function describeFrozenUnsettled(lines: PayLine[], work: PayLine[]): string | undefined {
  const isPaid = ({ entry, late }: PayLine): boolean =>
    Boolean(entry?.ends_at && !entry.deleted_at && !late?.isRemoved);

  const count = (isUnsettled: (line: PayLine) => boolean): number => {
    const stillSo = new Set(
      work.filter((line) => isPaid(line) && isUnsettled(line)).map(({ entry }) => entry?.id),
    );

    return lines.filter(
      (line) => line.isFrozen && isPaid(line) && isUnsettled(line) && stillSo.has(line.entry?.id),
    ).length;
  };

  const kinds = Object.entries({
    unapproved: count(({ entry }) => !entry?.approved_at),
    overlapping: count(({ flags }) => flags.includes('overlap')),
  }).filter(([, found]) => found > 0);
  if (kinds.length === 0) return undefined;

  return listNames(kinds.map(([kind, found]) => countOf(found, `${kind} entry`, `${kind} entries`)));
}
