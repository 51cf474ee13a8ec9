import { databaseTime } from '@/db/clock';
import { Undeliverable } from '@/lib/outbox/message';
import { after, before, DAY } from '@/lib/time/spans';
import { type Entry, findEntry, lockEntry } from '@/lib/time-clock/entry';
import { updateEntry } from '@/lib/time-clock/save';
import { withBreaksIfPossible } from '../mirror/breaks';
import { times, type WiwTime } from '../mirror/entities/timekeeping';
import { ingest } from '../mirror/ingest';
import { fetchList, fetchOne, type Reading } from '../mirror/reading';
import { type Delivery, getWiwId } from './delivery';

/** An entry, and how things stand for it in When I Work. */
export interface Live {
  entry: Entry;
  userId: number;
  /** Missing if When I Work does not have it. */
  time?: WiwTime;
  /** True too if that is not known, because the doctor's later times were not read. */
  hasOtherOpen: boolean;
}

/** Reads the doctor's times around the entry. Ingesting them ties the entry to its twin, if it has one over there. */
export async function findLive(delivery: Delivery, entryId: number): Promise<Live> {
  const { db, api, message } = delivery;

  const unlinked = await getEntry(delivery, entryId);
  const userId = await getWiwId(db, 'people', unlinked.doctor_id);

  // A punch that was delivered late lies at the time of its delivery, however long ago the entry began.
  const isOld = unlinked.starts_at < before(new Date(), 80 * DAY);
  const end = after(isOld ? unlinked.starts_at : new Date(), DAY);
  const listed = await fetchList(api, times, {
    user_id: userId,
    start: before(unlinked.starts_at, 2 * DAY),
    end,
  });

  const whole = await withBreaksIfPossible(db, api, listed);
  await (message.sent_at ? delivery.asAuthor : delivery.asFound)((tx) => ingest(tx, [whole]));

  const linked = await getEntry(delivery, entryId);
  const time = listed.rows.find((row) => row.id === linked.wiw_id) ?? (await findById(delivery, linked));
  const entry = time ? linked : await getEntry(delivery, entryId);

  const hasOtherOpen =
    isOld || listed.rows.some((row) => row.user_id === userId && !row.end_time && row.id !== time?.id);

  return { entry, userId, time, hasOtherOpen };
}

async function findById(delivery: Delivery, { id, wiw_id }: Entry): Promise<WiwTime | undefined> {
  if (wiw_id === null) return undefined;

  const reading = await fetchOne(delivery.api, times, wiw_id, await databaseTime(delivery.db));
  if (reading.unreadable.length > 0) throw new Undeliverable(`When I Work's time ${wiw_id} cannot be read.`);

  if (reading.gone.length > 0) await forgetTime(delivery, id, reading);
  else await delivery.asFound((tx) => ingest(tx, [reading]));

  return reading.rows[0];
}

/** For a time that has gone while a push for it was waiting. It is made anew, as losing paid time is the worse mistake. */
export function forgetTime({ asFound }: Delivery, entryId: number, absence: Reading): Promise<void> {
  return asFound(async (tx) => {
    await ingest(tx, [absence]);

    const entry = await lockEntry(tx, entryId);
    const breaks_taken = entry?.breaks_taken.map(({ wiwId: _gone, ...taken }) => taken);

    if (entry) await updateEntry(tx, entryId, { wiw_id: null, breaks_taken });
  });
}

async function getEntry({ db }: Delivery, id: number): Promise<Entry> {
  const entry = await findEntry(db, id);
  if (!entry) throw new Undeliverable('The time entry no longer exists.');

  return entry;
}
