import type { Tx } from '@/db/transact';
import { type Refusal, refuser } from '@/lib/refusal';
import { lockDoctor } from '@/lib/shifts/booking/lock';
import { dropPastDates, type Filters, writeFilters } from '@/lib/shifts/shopping/filters';
import { distanceOrigin, type Shopper } from '@/lib/shifts/shopping/offers';
import type { Day } from '@/lib/time/days';
import { loadKnownTest, rememberKnown } from './known';
import { listMatchingIds, listShifts, loadTakeableTest } from './match';
import { listSavedSearches, MOST_SEARCHES, type SavedSearch, toColumns } from './search';

const SENTENCES = {
  not_a_doctor: 'Only a doctor can save a search.',
  dates_passed: 'Those dates have passed. Choose others, or none.',
  too_many: `You can save up to ${MOST_SEARCHES} searches. Remove one under Me first.`,
};

const refuse = refuser(SENTENCES);

/** From now on the doctor hears of the shifts that come into this list. Safe to repeat. */
export async function saveSearch(
  tx: Tx,
  shopper: Shopper,
  today: Day,
): Promise<SavedSearch | Refusal<keyof typeof SENTENCES>> {
  const { doctor } = shopper;

  if (!doctor.is_doctor) return refuse('not_a_doctor');
  if (shopper.filters.to && shopper.filters.to < today) return refuse('dates_passed');

  const filters = dropPastDates(keepWhatNarrows(shopper), today);
  const query = writeFilters(filters);

  await lockDoctor(tx, doctor.id);
  const saved = await listSavedSearches(tx, doctor.id);

  const same = saved.find((search) => writeFilters(search.filters).toLowerCase() === query.toLowerCase());
  if (same) return same;
  if (saved.length >= MOST_SEARCHES) return refuse('too_many');

  const { id } = await tx
    .insertInto('saved_searches')
    .values({ doctor_id: doctor.id, ...toColumns(filters) })
    .returning('id')
    .executeTakeFirstOrThrow();

  await rememberListed(tx, { ...shopper, filters });

  return { id, doctorId: doctor.id, filters };
}

/** A distance with nowhere to measure from narrows nothing, and nor does a place with no distance. */
function keepWhatNarrows({ doctor, filters }: Shopper): Filters {
  const {
    sort: _sort,
    showsBarred: _showsBarred,
    calendar: _calendar,
    newIds: _newIds,
    within,
    near,
    ...rest
  } = filters;

  return within && distanceOrigin(doctor, filters) ? { ...rest, within, near } : rest;
}

/** What is in the list already is no news, even after an edit. */
async function rememberListed(tx: Tx, shopper: Shopper): Promise<void> {
  const { doctor, filters } = shopper;

  const [ids = []] = await listMatchingIds(tx, shopper, [filters]);
  const shifts = await listShifts(tx, ids);
  const isKnown = await loadKnownTest(tx, shifts);
  const canTake = await loadTakeableTest(tx, [doctor], shifts);

  const listed = shifts.filter((shift) => !isKnown(doctor, shift) && canTake(doctor, shift));

  await rememberKnown(
    tx,
    'list',
    listed.map(({ id }) => ({ shiftId: id, doctorId: doctor.id })),
  );
}
