import { anyOf } from '@/db/bulk';
import type { Db } from '@/db/client';
import { type Placeholders, prepareRead } from '@/db/prepared-read';
import { milesBetween, positionOf } from '@/lib/hospitals/place';
import type { Finding } from '../booking/rule';
import { type ShiftDetails, selectDetails } from '../details';
import { isEligible } from '../eligibility';
import { type Judgment, judgeOffers, type Verdict } from './judge-offers';
import { distanceOrigin, isShownBarred, type Shopper } from './offers';
import type { Cursor } from './order';

/** Judged with a page, so that a few barred shifts cost no second round of queries. */
const SPARE = 24;

/** Each try reaches this much further than the last, so that a long run of barred shifts takes few queries. */
const GROWTH = 4;

export interface ListedShift extends ShiftDetails {
  cursor: Cursor;
  miles: number | null;
  holder: string | null;
  is_requested: boolean;
  findings: Finding[];
}

export interface Page {
  shifts: ListedShift[];
  /** Those that were passed over on the way, because a rule bars them. */
  barredIds: number[];
  /** Where the next page starts, if there is one. */
  next?: Cursor;
}

/** Reads on past the shifts that are hidden, so a page is full unless it is the last. */
export async function findPage(db: Db, shopper: Shopper, size: number, after?: Cursor): Promise<Page> {
  for (let limit = size + SPARE; ; limit *= GROWTH) {
    const judgment = await judgeOffers(db, shopper, { after, limit });

    const isAtEnd = judgment.verdicts.length < limit;
    if (isAtEnd || pickPage(judgment.verdicts, shopper, size).next)
      return loadPage(db, shopper, judgment, size);
  }
}

/** The page that the judged shifts begin with. Only its own shifts are read whole. */
export async function loadPage(
  db: Db,
  shopper: Shopper,
  { verdicts, check }: Judgment,
  size: number,
): Promise<Page> {
  const { doctor, filters } = shopper;
  const { shown, barredIds, next } = pickPage(verdicts, shopper, size);
  if (shown.length === 0) return { shifts: [], barredIds };

  const rows = await readShifts(db, { ids: shown.map(({ id }) => id), doctorId: doctor.id });
  const origin = distanceOrigin(doctor, filters);

  const shifts = shown.flatMap((verdict) => {
    const shift = rows.find(({ id }) => id === verdict.id);

    // It may have been taken or withdrawn since it was judged, and is then none of this doctor's business.
    if (!shift?.is_published || shift.doctor_id !== verdict.holderId || !isEligible(doctor, shift)) return [];

    const position = positionOf(shift);
    const miles = origin && position ? milesBetween(origin, position) : null;

    return Object.assign(shift, { cursor: verdict, miles, findings: check(doctor, shift) });
  });

  return { shifts, barredIds, next };
}

function pickPage(
  verdicts: Verdict[],
  shopper: Shopper,
  size: number,
): Omit<Page, 'shifts'> & { shown: Verdict[] } {
  const shown: Verdict[] = [];
  const barredIds: number[] = [];

  for (const verdict of verdicts) {
    if (verdict.isBarred && !isShownBarred(shopper)) barredIds.push(verdict.id);
    else if (shown.length < size) shown.push(verdict);
    else return { shown, barredIds, next: shown.at(-1) };
  }

  return { shown, barredIds };
}

const readShifts = prepareRead((db, { ids, doctorId }: Placeholders<{ ids: number[]; doctorId: number }>) =>
  selectDetails(db)
    .select((eb) => [
      eb.selectFrom('people').select('name').whereRef('people.id', '=', 'shifts.doctor_id').as('holder'),
      eb
        .and([
          eb.ref('shifts.needs_approval'),
          eb.exists(
            eb
              .selectFrom('requests')
              .select('requests.id')
              .whereRef('requests.shift_id', '=', 'shifts.id')
              .where('requests.doctor_id', '=', doctorId)
              .where('state', '=', 'pending')
              .where('kind', '=', 'bid'),
          ),
        ])
        .$castTo<boolean>()
        .as('is_requested'),
    ])
    .where('shifts.id', '=', anyOf(ids)),
);
