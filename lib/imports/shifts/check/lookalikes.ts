import { paced } from '@/lib/pace';
import { groupBy } from '@/lib/records';
import { overlaps } from '@/lib/time/spans';
import type { Standing } from '../match/needs';
import type { Addition } from '../planned-shift';
import { hoursWords } from '../preview/words';
import type { Lookups } from '../read/lookups';

/** A sheet that is sent again with a time corrected, or a position left out, would otherwise double that shift unseen. */
export async function warnOfLookalikes(
  additions: Addition[],
  unlisted: Standing[],
  lookups: Lookups,
): Promise<void> {
  const byDay = groupBy(unlisted, nameDay);

  for await (const { row, shift, drafts } of paced(additions)) {
    const isAlike = (other: Standing): boolean =>
      overlaps(other, shift) &&
      (other.position_id === shift.position_id || !other.position_id || !shift.position_id);

    const other = drafts.length > 0 && shift.hospital_id && byDay.get(nameDay(shift))?.find(isAlike);
    if (!other) continue;

    const position = other.position_id ? `, ${lookups.positions.getName(other.position_id)}` : '';
    const advice = 'If this row is meant to correct that one, change it on its own page instead.';

    row.warn(
      `The hospital also has a shift that the file does not list: ${hoursWords(other, lookups)}${position}. ${advice}`,
    );
  }
}

function nameDay({ hospital_id, starts_on }: Pick<Standing, 'hospital_id' | 'starts_on'>): string {
  return `${hospital_id} ${starts_on}`;
}
