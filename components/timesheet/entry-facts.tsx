import type { ReactNode } from 'react';
import { DetailsList } from '@/components/ui/details-list';
import { Notice } from '@/components/ui/notice';
import { TextLink } from '@/components/ui/text-link';
import type { ShiftDetails } from '@/lib/shifts/details';
import { shiftWords } from '@/lib/shifts/details';
import { lengthOf } from '@/lib/time/spans';
import { lengthWords, momentWords } from '@/lib/time/words';
import type { Entry, Punch } from '@/lib/time-clock/entry';
import { FLAG_WORDS, flagsOf } from '@/lib/time-clock/flags';
import { distanceWords } from '@/lib/words';
import { FlagBadges } from './flag-badges';
import { clockedWords } from './line-words';

interface Props {
  entry: Entry;
  shift?: ShiftDetails;
  punches: Punch[];
  zone: string;
}

export function EntryFacts({ entry, shift, punches, zone }: Props): ReactNode {
  const { hours, clockChange } = clockedWords({ entry, zone });
  const length = entry.ends_at && lengthWords(lengthOf({ ...entry, ends_at: entry.ends_at }));

  const punchWords = (direction: Punch['direction']): string =>
    punches
      .filter((punch) => punch.direction === direction)
      .map(({ punched_at, received_at, is_offline, verdict, distance_metres, accuracy_metres }) =>
        [
          momentWords(punched_at, zone),
          is_offline && `made offline and received ${momentWords(received_at, zone)}`,
          verdict === 'on_site' ? 'on site' : FLAG_WORDS[verdict].toLowerCase(),
          distance_metres !== null &&
            `${distanceWords(distance_metres)} away, give or take ${distanceWords(accuracy_metres ?? 0)}`,
        ]
          .filter(Boolean)
          .join(', '),
      )
      .join('\n');

  return (
    <>
      {entry.deleted_at && <Notice tone="neutral">This entry is deleted, and counts on no timesheet.</Notice>}
      <FlagBadges line={{ entry, flags: flagsOf(entry, punches) }} />

      <DetailsList
        items={[
          ['Worked', [hours, length, clockChange].filter(Boolean).join(', ')],
          ['Shift', shift && <TextLink href={`/admin/shifts/${shift.id}`}>{shiftWords(shift)}</TextLink>],
          ['Punched in', punchWords('in')],
          ['Punched out', punchWords('out')],
          ['Notes', entry.notes],
          ['Adjustment', entry.adjustment],
          ['When I Work id', entry.wiw_id],
        ]}
      />
    </>
  );
}
