import { anyOf } from '@/db/bulk';
import type { NoticeType, Reader, Wording } from '@/lib/notices/notice';
import { placeWords, type ShiftDetails, selectDetails, whenWords } from '@/lib/shifts/details';
import { listShiftFacts } from '@/lib/shifts/news/letters';
import { NO_FILTERS } from '@/lib/shifts/shopping/filters';
import { countOf } from '@/lib/words';
import { isAskedToCover, listMatchingIds, listShifts, loadTakeableTest } from './match';
import { newShiftsPath } from './new-shifts-path';
import { listSavedSearches } from './search';
import { loadTwins } from './twins';

const MOST_NAMED = 5;

/** It is matched afresh, so it leaves out a shift that has gone, that no longer suits them, or whose search was removed. */
export const newShiftsNotice: NoticeType<'new-shifts'> = {
  topic: () => 'new shifts',

  async word(_, reader, all) {
    const { db, person: doctor, can, now } = reader;
    if (!can.shop) return undefined;

    const ids = await followSplits(
      all.flatMap(({ about }) => ('shiftIds' in about ? about.shiftIds : [])),
      reader,
    );
    const searches = (await listSavedSearches(db, doctor.id)).map(({ filters }) => filters);
    const lists = await listMatchingIds(db, { doctor, now, hasRequests: can.requests }, searches, ids);

    const matching = await selectDetails(db)
      .where('shifts.id', '=', anyOf(lists.flat()))
      .orderBy('starts_on')
      .orderBy('starts_at')
      .orderBy('shifts.id')
      .execute();
    const canTake = await loadTakeableTest(db, [doctor], matching);
    const shifts = matching.filter((shift) => canTake(doctor, shift) && !isAskedToCover(doctor, shift));

    const [first, second] = shifts;
    if (!first) return undefined;
    if (!second) return wordOne(first);

    const withAll = searches.find((_, index) => shifts.every(({ id }) => lists[index]?.includes(id)));
    const path = newShiftsPath(
      shifts.map(({ id }) => id),
      withAll ?? NO_FILTERS,
    );

    return { ...wordSeveral(shifts, path), at: first.starts_at };
  },
};

/** When one opening of a shift is taken, the others may carry on as another shift. */
async function followSplits(ids: number[], { db }: Reader): Promise<number[]> {
  const shifts = await listShifts(db, ids);
  const closed = shifts.filter(({ status }) => status !== 'open');

  const rests = [...(await loadTwins(db, closed)).values()].flatMap(
    (alike) => alike.find(({ status }) => status === 'open')?.id ?? [],
  );

  return [...ids, ...rests];
}

function wordOne(shift: ShiftDetails): Wording {
  const { day, hours } = whenWords(shift);

  return {
    subject: `New shift: ${day}, ${hours} at ${placeWords(shift)}`,
    heading: 'A new shift for you',
    paragraphs: [
      shift.doctor_id
        ? 'A colleague offers it, and it fits a search that you saved.'
        : 'It fits a search that you saved.',
    ],
    facts: listShiftFacts(shift),
    action: { label: 'See the shift', url: `/shifts/${shift.id}` },
    at: shift.starts_at,
  };
}

function wordSeveral(shifts: ShiftDetails[], url: string): Wording {
  const heading = `${countOf(shifts.length, 'new shift')} for you`;

  const named = shifts.slice(0, MOST_NAMED).map((shift): [string, string] => {
    const { day, hours } = whenWords(shift);

    return [day, `${hours} at ${placeWords(shift)}`];
  });
  const rest = shifts.length - named.length;

  return {
    subject: `${heading}, from ${named[0]?.[0]}`,
    heading,
    paragraphs: ['They fit a search that you saved.'],
    facts: rest > 0 ? [...named, ['Later', `and ${countOf(rest, 'more', 'more')}`]] : named,
    action: { label: 'See the shifts', url },
  };
}
