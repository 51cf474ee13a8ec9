import type { Availability } from '@/lib/availability/availability';
import { availabilityWords } from '@/lib/availability/words';
import { withDates } from '@/lib/records';
import type { RecordKind } from './kinds';
import type { AuditRow, Values } from './rows';

interface Change {
  row: AuditRow;
  was: Values;
  now: Values;
  /** The name of the doctor on one side of the change. */
  doctor(side: Values): string;
}

/** The words between a change's actor and its subject, and any that follow the subject. */
interface Phrase {
  deed: string;
  ending?: string;
}

/** What a change amounts to, as a deed or as a deed and an ending. The first that fits is used. */
type Describer = (change: Change) => unknown;

const isNew = ({ row }: Change): boolean => row.event === 'created';
const isOwn = ({ row }: Change, side: Values): boolean =>
  row.actor_id !== null && row.actor_id === side.doctor_id;

const PUNCH_DEEDS: Record<string, string> = {
  in: 'clocked in on',
  out: 'clocked out on',
  break_start: 'started a break on',
  break_end: 'ended a break on',
};

const CORRECTION_DEEDS: Record<string, string> = {
  accepted: 'accepted a request to correct',
  withdrawn: 'withdrew a request to correct',
};

const DESCRIBERS: Record<string, Describer[]> = {
  shifts: [
    (change) => isOwn(change, change.now) && (isNew(change) ? 'took an opening on' : 'took'),
    (change) =>
      isNew(change) && (change.now.doctor_id ? ['created', ` for ${change.doctor(change.now)}`] : 'created'),
    ({ now }) => 'cancelled_at' in now && (now.cancelled_at ? 'cancelled' : 'brought back'),
    ({ now, doctor }) => now.doctor_id && `assigned ${doctor(now)} to`,
    (change) => isOwn(change, change.was) && 'gave back',
    ({ was, now, doctor }) =>
      was.doctor_id && now.cover_asked_at && [`took ${doctor(was)} off`, ', and asked for cover'],
    ({ was, doctor }) => was.doctor_id && `took ${doctor(was)} off`,
    ({ now }) => now.cover_asked_at && 'asked for cover for',
    ({ now }) => 'is_published' in now && (now.is_published ? 'published' : 'unpublished'),
    ({ now }) => now.approved_at && 'approved',
    ({ now }) =>
      'needs_approval' in now && (now.needs_approval ? 'marked as by request' : 'let doctors take'),
    ({ now }) =>
      'manual_status' in now &&
      (now.manual_status ? 'set by hand the status of' : 'cleared the manual status of'),
    ({ now }) => ('clocked_in_at' in now || 'clocked_out_at' in now) && 'recorded time on',
    ({ now }) => now.status === 'no_show' && 'found no clock-in for',
    ({ now }) => Object.keys(now).join() === 'wiw_id' && "made When I Work's copy of",
  ],
  time_entries: [
    (change) => isNew(change) && (change.now.ends_at ? 'added' : 'started'),
    ({ now }) => now.deleted_at && 'deleted',
    ({ was }) => was.deleted_at && 'restored',
    ({ now }) => now.adjustment && 'adjusted',
    ({ now }) => now.approved_at && 'approved',
    ({ now }) =>
      now.earlier_approval &&
      Object.keys(now).every((field) => field === 'approved_at' || field === 'earlier_approval') && [
        'found a change to',
        ' since its approval',
      ],
    ({ now }) => now.earlier_approval && ['changed', ' after its approval'],
    ({ now }) => Object.keys(now).join() === 'earlier_approval' && 'approved the deletion of',
    ({ was, now }) => now.ends_at && !was.ends_at && 'ended',
    // The reason is no part of the change when it is the same as the last time.
    ({ row, now }) => row.origin === 'locum' && (now.starts_at || now.ends_at) && 'adjusted',
    ({ now }) => now.breaks_taken && 'recorded a break on',
    ({ now }) => now.missed_at && 'flagged a missed clock-out on',
    ({ now }) => Object.keys(now).join() === 'wiw_id' && "made When I Work's copy of",
  ],
  punches: [
    (change) => isNew(change) && PUNCH_DEEDS[String(change.now.direction)],
    ({ now }) => now.entry_id && 'moved a punch to',
    ({ now }) => now.latitude && 'added its location to a punch of',
  ],
  corrections: [
    (change) => isNew(change) && 'asked for a correction of',
    ({ now }) => CORRECTION_DEEDS[String(now.outcome)] ?? 'answered a request to correct',
  ],
  people: [(change) => !isNew(change) && change.now.signed_out_at && 'signed out every device of'],
  time_off: [
    ({ now }) => Object.keys(now).join() === 'wiw_id' && "made When I Work's copy of the time off of",
  ],
  closings: [
    (change) => isNew(change) && 'closed',
    ({ now }) => (now.reopened_at ? 'reopened' : 'gave the ADP codes to'),
  ],
  takes: [
    (change) => isNew(change) && 'asked for',
    ({ now }) => ({ sent: 'sent a take of', taken: 'was given', refused: 'was refused' })[String(now.state)],
  ],
};

const EVENT_WORDS: Record<string, string> = { created: 'added', updated: 'changed', deleted: 'deleted' };

/** @deprecated Use `phraseChange`. */
export function deedOf(row: AuditRow, kind: RecordKind, hasTopic: boolean, doctor: Change['doctor']): string {
  return phraseChange(row, kind, hasTopic, doctor).deed;
}

/** "assigned Maya Okafor to", "changed the calendar address of" */
export function phraseChange(
  row: AuditRow,
  kind: RecordKind,
  hasTopic: boolean,
  doctor: Change['doctor'],
): Phrase {
  const change = { row, was: row.old_values ?? {}, now: row.new_values ?? {}, doctor };
  const describers = row.event === 'deleted' || !hasTopic ? [] : (DESCRIBERS[row.table_name] ?? []);

  for (const describe of describers) {
    const words = describe(change);
    const [deed, ending] = Array.isArray(words) ? words : [words];

    if (deed && typeof deed === 'string') return { deed, ending };
  }

  return { deed: wordPlainDeed(change, kind, hasTopic) };
}

function wordPlainDeed({ row, was, now }: Change, kind: RecordKind, hasTopic: boolean): string {
  if (row.table_name === 'availability' && row.event !== 'updated' && hasTopic)
    return wordAvailabilityDeed(row);

  const verb = EVENT_WORDS[row.event] ?? row.event;
  if (hasTopic && kind.named) return verb;
  if (hasTopic && kind.about?.column) return `${verb} the ${kind.noun} of`;
  if (hasTopic) return kind.about?.table === kind.table ? verb : `${verb} When I Work's copy of`;

  const { name, feature, title } = { ...was, ...now };

  return [verb, 'the', kind.noun, name ?? feature ?? title].filter(Boolean).join(' ');
}

/** The row of an entry's creation or deletion holds all of it. */
function wordAvailabilityDeed({ old_values, new_values }: AuditRow): string {
  const words = availabilityWords(withDates(new_values ?? old_values ?? {}) as Availability);

  return new_values
    ? `added “${words}” to the availability of`
    : `removed “${words}” from the availability of`;
}
