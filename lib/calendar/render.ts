import ical, { ICalAlarmType, type ICalEventData, ICalEventStatus } from 'ical-generator';
import { sql } from 'kysely';
import type { Db } from '@/db/client';
import { placeWords, type ShiftDetails, selectDetails } from '@/lib/shifts/details';
import { HOUR, MINUTE, SECOND } from '@/lib/time/spans';
import { type Edition, isInFeed } from './edition';

/** Google silently drops what comes after about 1 MB. Past events are dropped first to stay under that. */
const MOST_EVENTS = 500;
const MOST_FUTURE_EVENTS = 5000;
const LONGEST_NOTES = 500;

/** RFC 5545 allows no calendar without a component, so one with no events gets this, which shows nothing. */
const UTC_ZONE = [
  'BEGIN:VTIMEZONE',
  'TZID:UTC',
  'BEGIN:STANDARD',
  'DTSTART:19700101T000000',
  'TZOFFSETFROM:+0000',
  'TZOFFSETTO:+0000',
  'END:STANDARD',
  'END:VTIMEZONE',
].join('\r\n');

/** A feed's text. Times are in UTC, which every calendar shows rightly in its owner's zone. */
export async function renderFeed(db: Db, edition: Edition, appUrl: string, now: Date): Promise<string> {
  const shifts = await selectDetails(db)
    .where(isInFeed(sql`${edition.personId}`, now))
    .orderBy('starts_at', 'desc')
    .orderBy('shifts.id')
    .limit(MOST_FUTURE_EVENTS)
    .execute();

  const events = shifts
    .filter((shift, place) => place < MOST_EVENTS || shift.ends_at > now)
    .reverse()
    .map((shift) => toEvent(shift, edition, appUrl));

  const calendar = ical({
    name: `${oneLine(edition.company).replace(/[,;\\]/g, '')} shifts`,
    prodId: { company: 'Locum', product: 'Schedule', language: 'EN' },
    ttl: (30 * MINUTE) / SECOND,
    events,
  });

  const text = `${calendar.toString()}\r\n`;

  return events.length > 0 ? text : text.replace(/^END:VCALENDAR/m, `${UTC_ZONE}\r\n$&`);
}

function toEvent(shift: ShiftDetails, { companyUid, hasClock }: Edition, appUrl: string): ICalEventData {
  const isApproved = shift.approved_at !== null;
  const place = oneLine(placeWords(shift));
  const { latitude: lat, longitude: lon } = shift;

  const description = [
    !isApproved && 'Waiting for the office to approve it.',
    shift.position,
    [...shift.notes].slice(0, LONGEST_NOTES).join(''),
    hasClock &&
      `Clock in: ${appUrl}/clock?shift=${shift.id}\nClock out: ${appUrl}/clock?shift=${shift.id}&out`,
  ];

  return {
    id: `shift-${shift.id}@${companyUid}`,
    sequence: shift.revision,
    stamp: shift.revised_at,
    lastModified: shift.revised_at,
    start: shift.starts_at,
    end: shift.ends_at > shift.starts_at ? shift.ends_at : undefined,
    status: isApproved ? ICalEventStatus.CONFIRMED : ICalEventStatus.TENTATIVE,
    // Google shows no sign of "tentative", so the title says it too.
    summary: isApproved ? place : `${place} (not yet approved)`,
    location: shift.hospital && {
      title: [place, oneLine(shift.address ?? '')].filter(Boolean).join(', '),
      geo: lat !== null && lon !== null ? { lat, lon } : undefined,
    },
    description: printable(description.filter(Boolean).join('\n\n')),
    url: `${appUrl}/shifts/${shift.id}`,
    alarms: [{ type: ICalAlarmType.display, trigger: HOUR / SECOND }],
  };
}

function oneLine(text: string): string {
  return text.replace(/[\s\p{Cc}]+/gu, ' ').trim();
}

/** The format has no way to write a control character other than a line break. */
function printable(text: string): string {
  return text.replace(/\r\n?/g, '\n').replace(/[^\P{Cc}\n]/gu, ' ');
}
