// When I Work splits the places of a shift into new rows, and may fold a reopened place back into an open one. It says
// nothing of which came from which, so what only Locum knows of a shift follows its terms.
import type { Tx } from '@/db/transact';
import { groupBy, pick } from '@/lib/records';
import { type Edit, INHERITED_BY_PLACES, type ShiftFacts, saveShifts } from '@/lib/shifts/save';
import { type Shift, termsOf } from '@/lib/shifts/shift';
import { addDays } from '@/lib/time/days';
import { dayAt } from '@/lib/time/zones';

/** Call it before the edits of the same reading are saved, while the shift that they came from is still as it was. */
export async function inheritFromOpenShifts(tx: Tx, created: ShiftFacts[], now: Date): Promise<ShiftFacts[]> {
  const open = await listOpenAround(
    tx,
    created.filter(({ ends_at }) => ends_at > now),
  );
  if (!open.some(hasOwnFacts)) return created;

  const byTerms = groupBy(open, termsOf);

  return created.map((shift) => {
    const parent = findParent(shift, byTerms.get(termsOf(shift)) ?? []);
    const isPlace = parent && (shift.doctor_id !== null || parent.places > 1);

    return isPlace ? { ...shift, ...pick(parent, INHERITED_BY_PLACES) } : shift;
  });
}

/** Call it once the edits are saved. An open shift that one of these has vanished into takes over its facts. */
export async function mergeIntoOpenShifts(tx: Tx, vanished: Shift[], now: Date): Promise<void> {
  const reopened = vanished.filter(
    (shift) => shift.doctor_id === null && !shift.cancelled_at && shift.ends_at > now && hasOwnFacts(shift),
  );
  const open = await listOpenAround(tx, reopened, { isLocked: true });

  const edits = open.flatMap((before): Edit[] => {
    const folded = reopened.find(
      (shift) => shift.is_published && before.is_published && termsOf(shift) === termsOf(before),
    );

    return folded ? [{ before, change: combineFacts(before, folded) }] : [];
  });

  await saveShifts(tx, edits, { now });
}

/** A draft is the parent of a published place only if nothing published could be, having been published meanwhile. */
function findParent(place: ShiftFacts, twins: Shift[]): Shift | undefined {
  const alike = twins.filter(({ is_published }) => is_published === place.is_published);

  return (alike.length > 0 ? alike : twins).findLast(hasOwnFacts);
}

function combineFacts(open: Shift, folded: Shift): Partial<ShiftFacts> {
  return {
    needs_dea: open.needs_dea || folded.needs_dea,
    requested_by: open.requested_by ?? folded.requested_by,
    cover_asked_at: folded.cover_asked_at ?? open.cover_asked_at,
    cover_asked_ids: [...new Set([...open.cover_asked_ids, ...folded.cover_asked_ids])],
  };
}

function hasOwnFacts({ needs_dea, series_id, requested_by, cover_asked_at }: Shift): boolean {
  return Boolean(needs_dea || series_id || requested_by || cover_asked_at);
}

/** Those that have no doctor, drafts included, and that start when one of these does. */
async function listOpenAround(
  tx: Tx,
  shifts: Pick<Shift, 'starts_at'>[],
  { isLocked = false } = {},
): Promise<Shift[]> {
  if (shifts.length === 0) return [];

  const starts = shifts.map(({ starts_at }) => starts_at);
  const days = starts.map((start) => dayAt(start, 'UTC')).sort();

  return tx
    .selectFrom('shifts')
    .selectAll()
    .where('status', 'in', ['new', 'open'])
    .where('starts_on', '>=', addDays(days[0] ?? '', -1))
    .where('starts_on', '<=', addDays(days.at(-1) ?? '', 1))
    .where((eb) => eb('starts_at', '=', eb.fn.any(eb.val(starts))))
    .where('doctor_id', 'is', null)
    .orderBy('id')
    .$if(isLocked, (query) => query.forNoKeyUpdate())
    .execute();
}
