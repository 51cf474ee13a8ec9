import { sql } from 'kysely';
import type { Db } from '@/db/client';
import { allOfThese } from '@/db/conditions';
import { type Origin, transact } from '@/db/transact';
import type { Acting } from '@/lib/acting';
import { inBatches } from '@/lib/pace';
import { groupBy } from '@/lib/records';
import type { Refusal } from '@/lib/refusal';
import { writeShiftItem } from '@/lib/shifts/desk/item';
import type { DeskShift } from '@/lib/shifts/desk/list';
import { loadObjections, type Objections } from '@/lib/shifts/desk/objections';
import { shiftWords } from '@/lib/shifts/details';
import { stampShift } from '@/lib/shifts/moves/move';
import type { Preview } from '@/lib/shifts/preview/preview';
import { publishShifts } from '@/lib/shifts/publish-many';
import { overlaps } from '@/lib/time/spans';
import { countOf } from '@/lib/words';
import { type GridFilters, matchesFilters } from '../filters';
import { listWeek } from './list-week';
import { doctorsWords, noteCount, noteFilters, notePastDays, tabulateByDoctor } from './week-preview';

/** Each is a doctor's drafts, or one open draft. A doctor's take waits until their batch has been published. */
const GROUPS_AT_ONCE = 100;

export interface Unpublished {
  draft: DeskShift;
  refusal: Refusal;
}

export interface PublishingPreview extends Preview {
  /** How many of the drafts would be published. */
  count: number;
}

type CheckedDraft = Objections & { shift: DeskShift };

export function listWeekDrafts(db: Db, filters: GridFilters): Promise<DeskShift[] | Refusal> {
  return listWeek(db, allOfThese([matchesFilters(filters), sql`not shifts.is_published`]));
}

export async function previewPublishing(
  db: Db,
  filters: GridFilters,
  drafts: DeskShift[],
  now: Date,
): Promise<PublishingPreview> {
  const checked = await checkDrafts(db, drafts);
  const going = checked.filter(({ bar }) => !bar).map(({ shift }) => shift);
  const requests = going.filter(({ requested_by }) => requested_by !== null);
  const count = countOf(going.length, 'shift');

  return {
    count: going.length,
    question: `Publish ${count}? ${doctorsWords(going)}`,
    notes: [
      ...noteFilters(filters),
      ...noteCount('Barred by a rule, so staying as drafts', drafts.length - going.length),
      ...noteCount('Requested by a hospital, and so accepted with the rest', requests.length),
      ...notePastDays(going, now),
    ],
    table: tabulateByDoctor(
      checked.map(({ shift, bar, warnings }) => ({
        shift,
        notes: bar ? [bar] : [...noteRequest(shift), ...warnings],
        isLeftOut: bar !== undefined,
      })),
    ),
    answer: `Publish ${count}`,
    basis: drafts.map(writeShiftItem),
  };
}

/** In the order of publishing, since a draft that is published bars its doctor from the later ones that overlap it. */
async function checkDrafts(db: Db, drafts: DeskShift[]): Promise<CheckedDraft[]> {
  const check = await loadObjections(db, drafts);
  const goingByDoctor = new Map<number, DeskShift[]>();

  return drafts.map((shift) => {
    const { bar, warnings } = check(shift);
    if (bar || shift.doctor_id === null) return { shift, bar, warnings };

    const earlier = goingByDoctor.get(shift.doctor_id) ?? [];
    const clash = earlier.find((other) => overlaps(other, shift));
    if (clash) return { shift, bar: `Overlaps ${shiftWords(clash)}, which is published first.`, warnings };

    goingByDoctor.set(shift.doctor_id, [...earlier, shift]);

    return { shift, warnings };
  });
}

function noteRequest({ requested_by, places }: DeskShift): string[] {
  return requested_by === null ? [] : [`The hospital asks for ${countOf(places, 'opening')}.`];
}

/**
 * Publishes these drafts as they were listed, and returns those that were refused. Each doctor's go in one
 * transaction, so that their notices reach the outbox together and leave as one, however long the rest takes.
 */
export async function publishWeek(
  db: Db,
  origin: Origin,
  acting: Acting,
  drafts: DeskShift[],
  groupsAtOnce = GROUPS_AT_ONCE,
): Promise<Unpublished[]> {
  const groups = [...groupBy(drafts, (draft) => draft.doctor_id ?? `open ${draft.id}`).values()];
  const refusals = new Map<number, Refusal>();

  for (const batch of inBatches(groups, groupsAtOnce)) {
    const targets = batch.flat().map((draft) => ({ id: draft.id, stamp: stampShift(draft) }));
    const refused = await transact(db, origin, (tx) => publishShifts(tx, acting, targets));

    for (const [id, refusal] of refused) refusals.set(id, refusal);
  }

  return groups.flat().flatMap((draft) => {
    const refusal = refusals.get(draft.id);

    return refusal ? { draft, refusal } : [];
  });
}
