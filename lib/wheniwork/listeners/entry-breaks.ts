import { type Break, isUnended, sortBreaks } from '@/lib/time-clock/entries/breaks';
import { isRepeat } from '@/lib/time-clock/punches/stints';

/** When I Work's breaks, with those of Locum's that it has never shown, as when the account does not take them. */
export function withTheirBreaks(ours: Break[], theirs: Break[]): Break[] {
  const unseen = ours.filter((taken) => !taken.wiwId);

  // A break that began over there may have been ended here.
  const standing = theirs.filter(
    (their) => !isUnended(their) || !unseen.some((our) => isCounterpart(our, their)),
  );

  return sortBreaks([
    ...standing,
    ...unseen.filter((our) => !standing.some((their) => isCounterpart(our, their))),
  ]);
}

/** Whether these are one break, as each app has it. When I Work may drop the seconds. */
export function isCounterpart(one: Break, other: Break): boolean {
  if (one.start && other.start) return isRepeat(new Date(one.start), new Date(other.start));

  return !one.start && !other.start && one.minutes === other.minutes && one.isPaid === other.isPaid;
}
