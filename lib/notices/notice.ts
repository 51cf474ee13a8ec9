import type { Db } from '@/db/client';
import type { Letter } from '@/lib/mail/letter';
import type { Person } from '@/lib/people/person';
import type { Shift } from '@/lib/shifts/shift';

/** A shift as its doctor knew it, which the shift itself no longer shows. */
export type ShiftAsItWas = Pick<
  Shift,
  'starts_at' | 'ends_at' | 'break_minutes' | 'hospital_id' | 'region_id' | 'position_id' | 'notes'
>;

/** What each kind of notice records: ids, and only those facts that cannot be looked up when it is sent. */
export interface NoticeFacts {
  taken: { shiftId: number };
  'late-take': { shiftId: number };
  /** A doctor may have been put on a shift in a way that could not be refused. */
  'barred-booking': { shiftId: number; cause: 'late take' | 'discarded change' };
  'take-refused': { shiftId: number; doctorId: number };
  approved: { shiftId: number };
  changed: { shiftId: number; was: ShiftAsItWas };
  cancelled: { shiftId: number; was: ShiftAsItWas };
  released: { shiftId: number; was: ShiftAsItWas };
  /** The system of record did not accept a release, which the doctor may have been told was done. */
  'release-failed': { shiftId: number };
  reminder: { shiftId: number; starts_at: Date };
  /** `from` is the zone that the hospital was in. */
  'zone-changed': { hospitalId: number; from: string };
  'zone-imported': { hospitalId: number; from: string };
  /** `from` is the address that it had. */
  'hospital-moved': { hospitalId: number; from: string };
  'missed-clock-out': { entryId: number; shift_ends_at: Date };
  'correction-answered': { correctionId: number };
  'request-asked': { requestId: number };
  /** `gainedShiftId` is the shift that it gave the reader, whose own notice then adds nothing. */
  'request-news': { requestId: number; gainedShiftId?: number };
  /** The same, as the only word to a doctor that their shift has gone. So it cannot be turned off. */
  'handed-over': { requestId: number; gainedShiftId?: number };
  'request-urgent': { requestId: number };
  /** Shifts that have come into one of the doctor's saved searches. */
  'new-shifts': { shiftIds: number[] };
  'cover-asked': { shiftId: number };
  /** A shift was filled or lost its doctor. `wasDoctorId` is who had it before. */
  staffing: { shiftId: number; wasDoctorId: number | null };
  late: { shiftId: number; doctorId: number; starts_at: Date };
  'manager-change': {
    shiftId: number;
    managerId: number;
    was: ShiftAsItWas & Pick<Shift, 'places'>;
    isCancellation?: boolean;
  };
  'shifts-requested': { shiftIds: number[] };
  /** A shift that a hospital waits on was moved or cancelled. */
  'request-changed': { shiftId: number; was: ShiftAsItWas };
  'credential-expiring': { credentialId: number };
  /** `key` is that of an `AddressTrouble`. */
  'address-trouble': { key: string };
  'feed-ended': Record<string, never>;
  'stale scans': { raised_at: Date; scans: { name: string; fresh_at: Date | null }[] };
}

export type NoticeKind = keyof NoticeFacts;

export type Audience = { doctor: number } | { managersOf: number } | 'office';

/** What happened, and who should hear of it. */
export type Notice = {
  [Kind in NoticeKind]: {
    kind: Kind;
    to: Audience;
    about: NoticeFacts[Kind];
    /** One of the audience who need not hear, having done it themself. */
    exceptId?: number | null;
    /** Tells it from others of its kind in the office's view of the outbox: "Tue, Mar 9". */
    hint?: string;
    /** Nobody gets a second notice under the same key. */
    onceKey?: string;
    /** After this it is dropped unsent. By default, a week on. */
    expiresAt?: Date;
    /** It does not wait for others to join it. */
    isUrgent?: boolean;
  };
}[NoticeKind];

/** A notice in words, for any channel. Its links are paths. */
export type Wording = Pick<Letter, 'subject' | 'heading' | 'paragraphs' | 'facts' | 'action'> & {
  footnote?: string;
  /** When what it tells of takes place, so that the soonest comes first. */
  at?: Date;
  /** The notices that it speaks for, oldest first. `wordNotices` adds them. */
  sources?: NoticeSource[];
};

export interface NoticeSource extends Pick<Notice, 'kind' | 'to'> {
  messageId: number;
  shiftId?: number;
}

export interface Reader {
  db: Db;
  person: Person;
  /** The features that they have, so that a notice never links to one that they lack. */
  can: { schedule: boolean; clock: boolean; requests: boolean; shop?: boolean };
  now: Date;
}

export interface NoticeType<Kind extends NoticeKind> {
  /** Of one person's notices with the same topic, whatever their kinds, only the oldest is worded. */
  topic(about: NoticeFacts[Kind]): string;
  /** The topics that say nothing new when they go with this one. */
  replaces?(about: NoticeFacts[Kind]): string[];
  /** Words it from the records as they are now. Undefined if it is no longer true. `all` are those on its topic. */
  word(
    about: NoticeFacts[Kind],
    reader: Reader,
    all: Pick<Notice, 'kind' | 'about'>[],
  ): Promise<Wording | undefined>;
  /** Given several that are still true, one wording that stands in for those of their topics that read better together. */
  join?(
    all: NoticeFacts[Kind][],
    reader: Reader,
  ): Promise<{ wording: Wording; topics: string[] } | undefined>;
}
