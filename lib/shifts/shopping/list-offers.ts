import type { Db } from '@/db/client';
import { getToday } from '@/lib/company/company';
import { fingerprintOf } from '@/lib/fingerprint';
import type { Day } from '@/lib/time/days';
import { firstBar } from '../booking/check';
import { loadBriefer } from '../briefing';
import { findPage, type Page } from './find-page';
import { listOwnIds } from './list-own-ids';
import { describeOffer, type Offer } from './offer';
import { distanceOrigin, type Shopper } from './offers';
import { type Cursor, parseKey, writeKey } from './order';

export type { Offer } from './offer';
export type { Cursor } from './order';

export const PAGE_SIZE = 30;

/** It fills the tallest screen, and no more, since the doctor is waiting for it. */
export const FIRST_PAGE_SIZE = 12;

export interface OfferPage {
  offers: Offer[];
  next: string | null;
  readAt: number;
  /** The shifts in this stretch of the list that are left out because a rule bars them. */
  barredIds: number[];
  /** See `listOwnIds`. Only the first page has this and the next. */
  ownIds?: number[];
  /** It changes with what shapes the whole list besides its filters: the day, the doctor's home and their marks. */
  edition?: string;
}

export async function listOffers(db: Db, shopper: Shopper, after?: Cursor): Promise<OfferPage> {
  if (after) return describePage(db, shopper, await findPage(db, shopper, PAGE_SIZE, after));

  const [page, ownIds, today] = await Promise.all([
    findPage(db, shopper, FIRST_PAGE_SIZE),
    listOwnIds(db, shopper),
    getToday(db, shopper.now),
  ]);

  return { ...(await describePage(db, shopper, page)), ownIds, edition: describeEdition(shopper, today) };
}

export async function describePage(
  db: Db,
  shopper: Shopper,
  { shifts, barredIds, next }: Page,
): Promise<OfferPage> {
  const { doctor, now } = shopper;

  const brief = await loadBriefer(db, doctor, shifts, now);
  const offers = shifts.map((shift) => {
    // As on its page, a colleague's shift keeps its notes from a doctor who cannot take it.
    const hidesNotes = shift.doctor_id !== null && firstBar(shift.findings) !== undefined;

    return describeOffer(shift, shopper, brief(shift, { hidesNotes }));
  });

  return { offers, next: next ? writeKey(next) : null, readAt: now.getTime(), barredIds };
}

export function describeEdition({ doctor, filters }: Shopper, today: Day): string {
  return fingerprintOf([
    today,
    distanceOrigin(doctor, filters),
    doctor.hidden_hospital_ids,
    filters.starred && doctor.starred_hospital_ids,
  ]);
}

/** @deprecated Use `parseKey` from ./order. */
export const cursorOf = parseKey;
