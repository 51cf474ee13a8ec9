import { sql } from 'kysely';
import type { Db } from '@/db/client';
import { dayOf } from '@/lib/time/days';
import { dayWords, nearDayWords, type SpanWords } from '@/lib/time/words';
import { dayAt } from '@/lib/time/zones';
import { checkShiftsForDoctor, firstBar } from '../booking/check';
import type { Finding } from '../booking/rule';
import { type Briefing, loadBriefer } from '../briefing';
import { placeWords, type ShiftDetails, selectDetails, whenWords } from '../details';
import { distanceOrigin, listOfferConditions, milesFrom, type Shopper } from './offers';

export const PAGE_SIZE = 30;

/** It fills the tallest screen, and no more, since the doctor is waiting for it. */
const FIRST_PAGE_SIZE = 12;

/** A card, in finished words. Of any other doctor it holds only the name of one who offers it. */
export interface Offer {
  id: number;
  /** Its place in the list. Keys sort as text, and one serves as the cursor for the next page. */
  key: string;
  day: string;
  heading: string;
  hospital: string;
  town: string;
  position: string | null;
  when: SpanWords;
  places: number;
  miles: number | null;
  needsApproval: boolean;
  /** The colleague who has it, and offers it. */
  offeredBy?: string;
  /** The doctor has a bid on it. */
  isRequested?: boolean;
  /** Why the doctor cannot take it. */
  clash?: string;
  /** What to think of before taking it. */
  warning?: string;
  /** So that its page opens at once. */
  briefing: Briefing;
}

export interface OfferPage {
  offers: Offer[];
  next: string | null;
}

export interface Cursor {
  day: string;
  startsAt: Date;
  id: number;
}

export async function listOffers(db: Db, shopper: Shopper, after?: Cursor): Promise<OfferPage> {
  const { doctor, filters, now } = shopper;
  const size = after ? PAGE_SIZE : FIRST_PAGE_SIZE;

  const query = selectDetails(db)
    .select(milesFrom(distanceOrigin(doctor, filters)).as('miles'))
    .select(sql<string | null>`(select name from people where id = shifts.doctor_id)`.as('holder'))
    .select(
      sql<boolean>`shifts.needs_approval and exists (
        select from requests where shift_id = shifts.id and doctor_id = ${doctor.id} and state = 'pending' and kind = 'bid'
      )`.as('is_requested'),
    )
    .where(
      after
        ? sql<boolean>`(starts_on, starts_at, shifts.id) > (${after.day}, ${after.startsAt}, ${after.id})`
        : sql.lit(true),
    )
    .orderBy('starts_on')
    .orderBy('starts_at')
    .orderBy('shifts.id')
    .limit(size + 1);

  const lists = await Promise.all(
    listOfferConditions(shopper).map((condition) => query.where(condition).execute()),
  );
  const shifts = lists
    .flat()
    .sort((a, b) => (keyOf(a) < keyOf(b) ? -1 : 1))
    .slice(0, size + 1);
  const findings = await checkShiftsForDoctor(db, doctor, shifts, { by: 'doctor' });
  const brief = await loadBriefer(db, doctor, shifts, now);

  const offers = shifts.slice(0, size).map((shift) => ({
    id: shift.id,
    key: keyOf(shift),
    day: shift.starts_on,
    heading: headingOf(shift, now),
    hospital: placeWords(shift),
    town: shift.town || shift.region || '',
    position: shift.position,
    when: whenWords(shift),
    places: shift.places,
    miles: shift.miles === null ? null : Math.round(shift.miles),
    needsApproval: shift.needs_approval && shift.doctor_id === null,
    offeredBy: shift.holder ?? undefined,
    isRequested: shift.is_requested || undefined,
    briefing: brief(shift),
    ...cautionFrom(findings.get(shift.id) ?? []),
  }));

  return { offers, next: shifts.length > size ? (offers.at(-1)?.key ?? null) : null };
}

/** Undefined for text that is no offer's key. */
export function cursorOf(key: string): Cursor | undefined {
  const [, day, startsAt, id] = /^([\d-]{10})_(\d{14})_(\d{15})$/.exec(key) ?? [];

  return day && dayOf(day) ? { day, startsAt: new Date(Number(startsAt)), id: Number(id) } : undefined;
}

/** A card has room for one sentence. */
function cautionFrom(findings: Finding[]): Pick<Offer, 'clash' | 'warning'> {
  const bar = firstBar(findings);

  return bar ? { clash: bar.sentence } : { warning: findings[0]?.sentence };
}

function keyOf({ starts_on, starts_at, id }: ShiftDetails): string {
  return [starts_on, String(starts_at.getTime()).padStart(14, '0'), String(id).padStart(15, '0')].join('_');
}

function headingOf({ starts_on, zone }: ShiftDetails, now: Date): string {
  const today = dayAt(now, zone);

  return [nearDayWords(starts_on, today), dayWords(starts_on, today)].filter(Boolean).join(',\n');
}
