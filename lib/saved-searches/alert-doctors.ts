import type { Db } from '@/db/client';
import { lock } from '@/db/locks';
import { HOUSEKEEPING, type Tx, transact } from '@/db/transact';
import type { Acting } from '@/lib/acting';
import { canWriteShifts } from '@/lib/company/mode';
import { listAudienceMembers } from '@/lib/notices/audience';
import type { Notice } from '@/lib/notices/notice';
import { notifyPeople } from '@/lib/notices/notify';
import { groupBy } from '@/lib/records';
import { withFeature } from '@/lib/rollout/access';
import type { Shift } from '@/lib/shifts/shift';
import { countOf } from '@/lib/words';
import { forgetStale, markGone } from './forget';
import { inheritKnown, loadKnownTest, type Pair, rememberKnown } from './known';
import { isAskedToCover, listMatchingIds, listShifts, loadTakeableTest } from './match';
import { listSavedSearches } from './search';
import { loadTwins } from './twins';

const BATCH = 2000;

/**
 * Matches the noted shifts against every saved search, and queues one notice for each doctor who has news. The
 * transaction that does so also clears the notes, so a crash neither loses a notice nor doubles one.
 */
export function alertDoctors(db: Db, acting: Acting): Promise<void> {
  return transact(db, HOUSEKEEPING, async (tx) => {
    await lock(tx, 'alert doctors');

    const changes = await tx
      .deleteFrom('offer_changes')
      .where('id', 'in', tx.selectFrom('offer_changes').select('id').orderBy('id').limit(BATCH))
      .returningAll()
      .execute();
    if (changes.length === 0) return;

    const shifts = await listShifts(
      tx,
      changes.map(({ shift_id }) => shift_id),
    );
    const twins = await loadTwins(tx, shifts);
    const offeredIds = await listOfferedIds(tx);
    const isOnOffer = ({ id, status }: Shift): boolean => status === 'open' || offeredIds.includes(id);

    await inheritKnown(tx, twins);

    const groups = [...new Set(twins.values())];
    const gone = groups.filter((alike) => !alike.some(isOnOffer)).flat();
    const present = groups.filter((alike) => alike.some(isOnOffer)).flat();
    const times = changes.map(({ noted_at }) => noted_at.getTime());
    await markGone(tx, gone, new Date(Math.min(...times)));
    await forgetStale(tx, present, new Date(Math.max(...times)));

    const held = changes.flatMap(({ shift_id, former_doctor_id }) =>
      former_doctor_id ? { shiftId: shift_id, doctorId: former_doctor_id } : [],
    );
    await rememberKnown(tx, 'holding', held);

    const news = await listNews(tx, acting, shifts.filter(isOnOffer));
    await rememberKnown(tx, 'notice', news);
    await notifyPeople(tx, [...groupBy(news, ({ doctorId }) => doctorId)].map(asNotice));
  });
}

/** Each doctor with each of these shifts that they are looking for, could take, and do not know of. */
async function listNews(tx: Tx, { mode, now }: Acting, shifts: Shift[]): Promise<Pair[]> {
  if (shifts.length === 0) return [];

  const searches = groupBy(await listSavedSearches(tx), ({ doctorId }) => doctorId);
  const active = await listAudienceMembers(
    tx,
    [...searches.keys()].map((doctor) => ({ doctor })),
  );
  const doctors = await withFeature(tx, 'shift-shopping', active);

  // Looking for colleagues' offers takes a query of its own, and a publication has none.
  const hasOffers = canWriteShifts(mode) && shifts.some(({ doctor_id }) => doctor_id !== null);
  const withRequests = new Set(hasOffers ? await withFeature(tx, 'requests', doctors) : []);

  const isKnown = await loadKnownTest(tx, shifts);
  const canTake = await loadTakeableTest(tx, doctors, shifts);
  const news: Pair[] = [];

  for (const doctor of doctors) {
    const unknown = shifts.filter((shift) => !isKnown(doctor, shift) && !isAskedToCover(doctor, shift));
    if (unknown.length === 0) continue;

    const lists = await listMatchingIds(
      tx,
      { doctor, now, hasRequests: withRequests.has(doctor) },
      searches.get(doctor.id)?.map(({ filters }) => filters) ?? [],
      unknown.map(({ id }) => id),
    );
    const matching = new Set(lists.flat());

    for (const shift of unknown)
      if (matching.has(shift.id) && canTake(doctor, shift))
        news.push({ shiftId: shift.id, doctorId: doctor.id });
  }

  return news;
}

/** An offer to chosen colleagues has a notice of its own. */
async function listOfferedIds(tx: Tx): Promise<(number | null)[]> {
  const offers = await tx
    .selectFrom('requests')
    .select('shift_id')
    .where('kind', '=', 'offer')
    .where('state', '=', 'pending')
    .where('offered_to', 'is', null)
    .execute();

  return offers.map(({ shift_id }) => shift_id);
}

function asNotice([doctor, news]: [number, Pair[]]): Notice {
  const shiftIds = news.map(({ shiftId }) => shiftId);

  return { kind: 'new-shifts', to: { doctor }, about: { shiftIds }, hint: countOf(shiftIds.length, 'shift') };
}
