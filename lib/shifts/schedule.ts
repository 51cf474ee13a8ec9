import type { Db } from '@/db/client';
import { type OrPlaceholder, type Placeholders, prepareRead } from '@/db/prepared-read';
import { groupBy } from '@/lib/records';
import { addDays, type Day, startOfWeek } from '@/lib/time/days';
import { weekWords } from '@/lib/time/relative-days';
import { before, DAY, lengthOf, MINUTE } from '@/lib/time/spans';
import { lengthWords } from '@/lib/time/words';
import { countPaidByShift } from '@/lib/time-clock/hours/paid-by-shift';
import { type DetailsQuery, type ShiftDetails, selectDetails } from './details';
import { isHeldBy } from './shift';

const MOST_SHIFTS = 1000;
const CHANGE_IS_NEWS_FOR = 7 * DAY;

export const PAST_WEEKS = 8;

export interface ScheduledShift {
  shift: ShiftDetails;
  /** Cancelled, or given to someone else. It stays in sight, so that nobody turns up for it. */
  isLost: boolean;
  isChanged: boolean;
  /** In milliseconds and less unpaid breaks, once they have clocked out. */
  worked?: number;
}

export interface Week {
  title: string;
  total: string;
  items: ScheduledShift[];
}

/** From this week's first day on, soonest first. A shift that is still running is there whenever it began. */
export async function listComing(
  db: Db,
  doctorId: number,
  today: Day,
  now: Date,
  weekStartsOn = 1,
): Promise<ScheduledShift[]> {
  const weekStart = startOfWeek(today, weekStartsOn);

  const rows = await readComing(db, { doctorId, weekStart, now, since: before(now, 9 * DAY) });

  return describeScheduled(db, doctorId, now, rows);
}

const readComing = prepareRead(
  (
    db,
    {
      doctorId,
      weekStart,
      now,
      since,
    }: Placeholders<{ doctorId: number; weekStart: Day; now: Date; since: Date }>,
  ) =>
    selectScheduled(db, doctorId)
      .where('ends_at', '>', since)
      .where((eb) => eb('starts_on', '>=', weekStart).or('ends_at', '>', now)),
);

/** The weeks before `weekStart`, latest first. */
export async function listPast(
  db: Db,
  doctorId: number,
  weekStart: Day,
  now: Date,
): Promise<ScheduledShift[]> {
  const since = addDays(weekStart, -7 * PAST_WEEKS);

  return (await listBetween(db, doctorId, since, addDays(weekStart, -1), now)).reverse();
}

/** The shifts that start on these days, each at its hospital. Soonest first. */
export async function listBetween(
  db: Db,
  doctorId: number,
  first: Day,
  last: Day,
  now: Date,
): Promise<ScheduledShift[]> {
  const rows = await selectScheduled(db, doctorId)
    .where((eb) => eb.between('starts_on', first, last))
    .execute();

  return describeScheduled(db, doctorId, now, rows);
}

/** What "scheduled" means to a doctor, in milliseconds: the whole of each shift that is theirs, past or to come. */
export function sumScheduled(items: ScheduledShift[]): number {
  return items.reduce((sum, { shift, isLost }) => sum + (isLost ? 0 : lengthOf(shift)), 0);
}

export function byWeek(items: ScheduledShift[], today: Day, weekStartsOn = 1): Week[] {
  const weeks = groupBy(items, ({ shift }) => startOfWeek(shift.starts_on, weekStartsOn));

  return [...weeks].map(([weekStart, week]) => {
    const scheduled = sumScheduled(week);
    const worked = week.reduce((sum, item) => sum + (item.worked ?? 0), 0);

    return {
      title: weekWords(weekStart, today, weekStartsOn),
      total: [scheduled && `${lengthWords(scheduled)} scheduled`, worked && `${lengthWords(worked)} worked`]
        .filter(Boolean)
        .join(', '),
      items: week,
    };
  });
}

function selectScheduled(db: Db, doctorId: OrPlaceholder<number>): DetailsQuery {
  return (
    selectDetails(db)
      // Only the office may see a draft.
      .where((eb) =>
        eb.or([
          eb('doctor_id', '=', doctorId).and(eb.ref('is_published')),
          eb('former_doctor_id', '=', doctorId),
        ]),
      )
      .orderBy('starts_at')
      .limit(MOST_SHIFTS)
  );
}

async function describeScheduled(
  db: Db,
  doctorId: number,
  now: Date,
  rows: ShiftDetails[],
): Promise<ScheduledShift[]> {
  const clocked = rows.filter((shift) => shift.clocked_in_at).map(({ id }) => id);
  const paid = await countPaidByShift(db, doctorId, clocked);

  return rows
    .map((shift) => ({
      shift,
      isLost: !isHeldBy(shift, { id: doctorId }),
      isChanged:
        shift.ends_at > now &&
        shift.changed_at !== null &&
        shift.changed_at > before(now, CHANGE_IS_NEWS_FOR),
      worked: paid.has(shift.id) ? (paid.get(shift.id) ?? 0) * MINUTE : undefined,
    }))
    .filter(({ shift, isLost }) => !isLost || shift.ends_at > now);
}
