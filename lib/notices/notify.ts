import type { Db } from '@/db/client';
import type { Tx } from '@/db/transact';
import { type Draft, queueMessages } from '@/lib/outbox/queue';
import type { Person } from '@/lib/people/person';
import { after, DAY, MINUTE } from '@/lib/time/spans';
import { isInAudience, listAudienceMembers } from './audience';
import type { NoticeChannel } from './channel';
import { NOTICE_CHANNELS } from './channels';
import type { Notice, NoticeKind } from './notice';

/** How long a notice waits for others to the same person, which then go with it as one message. */
export const GATHER_FOR = MINUTE;

const LIFETIME = 7 * DAY;

/** What an admin reads in the outbox until the notice has been worded. */
const LABELS: Record<NoticeKind, string> = {
  taken: 'A shift was booked',
  'late-take': 'A take went through after all',
  'barred-booking': 'Check a booking',
  'take-refused': 'A take was refused',
  approved: 'A shift is confirmed',
  changed: 'A shift has changed',
  cancelled: 'A shift is off their schedule',
  released: 'They gave a shift back',
  'release-failed': 'A shift is still theirs',
  reminder: 'A shift is coming up',
  'zone-changed': 'A hospital is in another time zone',
  'zone-imported': 'A hospital has moved to another time zone',
  'hospital-moved': 'A hospital has a new address',
  'missed-clock-out': 'Still clocked in',
  'correction-answered': 'A correction is answered',
  'request-asked': 'A colleague is asking',
  'request-news': 'News of a request',
  'handed-over': 'A shift was handed over',
  'request-urgent': 'A request cannot wait',
  'new-shifts': 'News for a saved search',
  'cover-asked': 'Can you cover?',
  staffing: 'Who covers a shift',
  late: 'A doctor is late',
  'manager-change': 'A hospital changed a shift',
  'shifts-requested': 'A hospital asks for shifts',
  'request-changed': 'A requested shift has changed',
  'credential-expiring': 'A credential is running out',
  'address-trouble': 'Check a sign-in address',
  'feed-ended': 'Their calendar has stopped',
  'stale scans': 'Scans are not finishing',
};

/** Says what happened and to whom, in the transaction that makes it happen. The channels do the rest. */
export async function notifyPeople(tx: Tx, notices: Notice[]): Promise<void> {
  if (notices.length === 0) return;

  const people = await listAudienceMembers(
    tx,
    notices.map(({ to }) => to),
  );

  for (const channel of NOTICE_CHANNELS) {
    const reaches = await channel.loadReach(tx, people);

    const drafts = notices.flatMap((notice) =>
      people
        .filter((person) => person.id !== notice.exceptId)
        .filter((person) => isInAudience(person, notice.to) && reaches(person, notice))
        .map((person) => draftFor(channel, person, notice)),
    );

    await queueMessages(tx, drafts);
  }
}

/** The ids of those of these doctors whom some channel would reach with a notice of this kind. */
export async function listReached(db: Db, doctors: Person[], kind: NoticeKind): Promise<Set<number>> {
  const reached = new Set<number>();

  for (const channel of NOTICE_CHANNELS.filter(({ isPassive }) => !isPassive)) {
    const reaches = await channel.loadReach(db, doctors);

    for (const doctor of doctors)
      if (reaches(doctor, { kind, to: { doctor: doctor.id } })) reached.add(doctor.id);
  }

  return reached;
}

function draftFor({ name }: NoticeChannel, person: Person, notice: Notice): Draft {
  const { kind, to, about, hint, onceKey, expiresAt, isUrgent } = notice;
  const now = new Date();
  const record = `${name} to ${person.id}`;

  // Mail to one doctor has the bare key, as the reminders that an upgraded outbox already holds do.
  const isBareKey = name === 'mail' && to !== 'office' && 'doctor' in to;

  return {
    channel: name,
    kind,
    record,
    personId: person.id,
    summary: `Notice to ${person.name}: ${[LABELS[kind], hint].filter(Boolean).join(', ')}`,
    payload: { to, about },
    onceKey: onceKey && (isBareKey ? onceKey : `${onceKey}, ${record}`),
    dueAt: isUrgent ? undefined : after(now, GATHER_FOR),
    expiresAt: expiresAt ?? after(now, LIFETIME),
  };
}
