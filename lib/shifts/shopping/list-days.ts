import type { Db } from '@/db/client';
import { addDays, type Day, dayParts, daysBetween } from '@/lib/time/days';
import { countByDay } from './count-offers';
import type { Filters } from './filters';
import { judgeAllDays, keepChosenDays, type Verdict } from './judge-offers';
import { listOwnIds } from './list-own-ids';
import { isShownBarred, type Shopper } from './offers';

const SHORTEST_STRIP = 21;
const USUAL_STRIP = 92;
/** Only the chosen dates make it longer than usual. */
const LONGEST_STRIP = 366;

export interface StripDay {
  day: Day;
  weekday: string;
  date: number;
  month: string;
  /** How many shifts the list would show for that day. */
  count: number;
}

export interface Strip {
  today: Day;
  days: StripDay[];
  /** How many shifts the list shows under all the filters, the dates included. */
  total: number;
  /** Of the shifts that match, how many the doctor can take and how many a rule bars. */
  takeable: number;
  barred: number;
  /** See `listOwnIds`. */
  ownIds: number[];
}

/** Which of the coming days have work, under every filter but the dates themselves. `known` is from `judgeAllDays`. */
export async function listDays(db: Db, shopper: Shopper, today: Day, known?: Verdict[]): Promise<Strip> {
  const [verdicts, ownIds] = await Promise.all([
    known ?? judgeAllDays(db, shopper).then((judgment) => judgment.verdicts),
    listOwnIds(db, shopper),
  ]);

  const showsBarred = isShownBarred(shopper);
  const counts = countByDay(verdicts.filter(({ isBarred }) => showsBarred || !isBarred));
  const days = spanDays([...counts.keys()].sort(), shopper.filters, today);

  const chosen = keepChosenDays(verdicts, shopper);
  const barred = chosen.filter(({ isBarred }) => isBarred).length;
  const takeable = chosen.length - barred;

  return {
    today,
    days: days.map((day) => ({ day, ...dayParts(day), count: counts.get(day) ?? 0 })),
    total: showsBarred ? chosen.length : takeable,
    takeable,
    barred,
    ownIds,
  };
}

/** From today to the last day with work, unless the chosen dates are further off: then it starts with their month. */
function spanDays(withWork: Day[], { from, to }: Filters, today: Day): Day[] {
  // A hospital further west may still be on yesterday, and cover may have begun before that.
  const soonest = withWork[0] && withWork[0] < today ? withWork[0] : today;
  const first = from && daysBetween(soonest, from) >= USUAL_STRIP ? `${from.slice(0, 7)}-01` : soonest;

  const lengthTo = (day: Day = first): number => daysBetween(first, day) + 1;
  const length = Math.max(
    SHORTEST_STRIP,
    Math.min(lengthTo(withWork.at(-1)), USUAL_STRIP),
    Math.min(lengthTo(to ?? from), LONGEST_STRIP),
  );

  return Array.from({ length }, (_, index) => addDays(first, index));
}
