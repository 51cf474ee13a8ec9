import type { ReactNode } from 'react';
import { DetailsList } from '@/components/ui/details-list';
import { Notice } from '@/components/ui/notice';
import { TextLink } from '@/components/ui/text-link';
import type { Named } from '@/lib/company/choices';
import { whenWords } from '@/lib/shifts/details';
import { dateWords } from '@/lib/time/words';
import type { Entry, Punch } from '@/lib/time-clock/entry';
import type { Line } from '@/lib/time-clock/timesheet';
import { FlagBadges } from '../flag-badges';
import { clockedWords, minutesWords, overtimeWords, recordedWords } from '../line-words';
import { describeBreaks, describePunches } from '../punch-words';
import { describeEarlierApproval } from './line-times';

export type EntryLine = Omit<Line, 'punches'> & { entry: Entry; punches: Punch[] };

interface Props {
  line: EntryLine;
  /** The doctor's other lines that share time with it. */
  overlapped: Line[];
  /** The doctor's other entries on its shift. */
  otherStints: Line[];
  doctors: Named[];
}

export function EntryFacts({ line, overlapped, otherStints, doctors }: Props): ReactNode {
  const { entry, shift, punches, zone } = line;
  const { hours, clockChange } = clockedWords(line);

  const approved = describeEarlierApproval(line, doctors);
  const isCounted = entry.ends_at !== null && !entry.deleted_at;
  const when = shift && whenWords(shift);

  return (
    <>
      <FlagBadges line={line} />

      {approved && (
        <Notice tone="warning">
          <p>{`Was approved: ${approved}`}</p>
          <p>{`Now: ${entry.deleted_at ? 'deleted' : recordedWords(line)}`}</p>
        </Notice>
      )}
      {entry.deleted_at && <Notice tone="neutral">This entry is deleted, and its hours do not count.</Notice>}
      {overlapped.length > 0 && <OverlapNotice overlapped={overlapped} />}

      <DetailsList
        items={[
          ['Hospital', line.hospital],
          ['Clocked', [hours, clockChange].filter(Boolean).join('\n')],
          ['Worked', isCounted && describeWorked(line)],
          ['Breaks', describeEntryBreaks(line)],
          ['Paid', isCounted && describePaid(line)],
          [
            'Shift',
            when && <TextLink href={`/admin/shifts/${shift.id}`}>{`${when.day}, ${when.hours}`}</TextLink>,
          ],
          ['Also on this shift', otherStints.length > 0 && <EntryLinks lines={otherStints} />],
          ['Punched in', describePunches(punches, 'in', zone)],
          ['Break started', describePunches(punches, 'break_start', zone)],
          ['Break ended', describePunches(punches, 'break_end', zone)],
          ['Punched out', describePunches(punches, 'out', zone)],
          ['Notes', entry.notes],
          ['Adjustment', entry.adjustment],
          ['When I Work id', entry.wiw_id],
        ]}
      />
    </>
  );
}

function OverlapNotice({ overlapped }: Pick<Props, 'overlapped'>): ReactNode {
  return (
    <Notice tone="warning">
      <p>It cannot be approved until you adjust or delete it, or what it overlaps:</p>
      <EntryLinks lines={overlapped} />
    </Notice>
  );
}

function EntryLinks({ lines }: { lines: Line[] }): ReactNode {
  return lines.map((line) => (
    <p key={line.key} className="not-first:mt-1">
      <TextLink href={`/admin/timesheets/${line.entry?.id}`}>
        {[dateWords(line.day), clockedWords(line).hours, line.hospital].filter(Boolean).join(', ')}
      </TextLink>
    </p>
  ));
}

function describeWorked({ workedMinutes, entry }: EntryLine): string {
  const worked = minutesWords(workedMinutes);

  return entry.rounded_minutes === null
    ? worked
    : `${worked}\nWhen I Work rounds it to ${minutesWords(entry.rounded_minutes)}`;
}

function describeEntryBreaks({ entry, zone, isBreakDeducted, breakMinutes }: EntryLine): string {
  return [
    describeBreaks(entry.breaks_taken, zone),
    isBreakDeducted && `The scheduled ${minutesWords(breakMinutes)} is deducted, since none was recorded`,
  ]
    .filter(Boolean)
    .join('\n');
}

function describePaid(line: Line): string {
  const overtime = overtimeWords(line);

  return [
    minutesWords(line.paidMinutes),
    line.breakMinutes > 0 && `after ${minutesWords(line.breakMinutes)} of breaks`,
    overtime && `including ${overtime}`,
  ]
    .filter(Boolean)
    .join(', ');
}
