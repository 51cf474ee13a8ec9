import { sql } from 'kysely';
import type { Db } from '@/db/client';
import { allOfThese } from '@/db/conditions';
import { type Origin, type Tx, transact } from '@/db/transact';
import type { Acting } from '@/lib/acting';
import { groupBy } from '@/lib/records';
import { isRefusal, type Refusal } from '@/lib/refusal';
import { countOf } from '@/lib/words';
import { lockBatch } from '../desk/batch';
import { itemOf } from '../desk/item';
import type { DeskShift } from '../desk/list';
import { loadObjections } from '../desk/objections';
import { stampOf } from '../moves/move';
import type { Preview } from '../preview/preview';
import { publishShift } from '../publish';
import { type GridFilters, matchesFilters } from './filters';
import { listWeek } from './list-week';
import { doctorsWords, noteCount, noteFilters, notePastDays, tabulateByDoctor } from './week-preview';

export interface Unpublished {
  draft: DeskShift;
  refusal: Refusal;
}

export function listWeekDrafts(db: Db, filters: GridFilters): Promise<DeskShift[] | Refusal> {
  return listWeek(db, allOfThese([matchesFilters(filters), sql`not shifts.is_published`]));
}

export async function previewPublishing(
  db: Db,
  filters: GridFilters,
  drafts: DeskShift[],
  now: Date,
): Promise<Preview> {
  const check = await loadObjections(db, drafts);
  const checked = drafts.map((shift) => ({ shift, ...check(shift) }));
  const requests = checked.filter(({ shift, bar }) => shift.requested_by !== null && !bar);
  const count = countOf(drafts.length, 'shift');

  return {
    question: `Publish ${count}? ${doctorsWords(drafts)}`,
    notes: [
      ...noteFilters(filters),
      ...noteCount('Barred by a rule, so staying as drafts', checked.filter(({ bar }) => bar).length),
      ...noteCount('Requested by a hospital, and so accepted with the rest', requests.length),
      ...notePastDays(drafts, now),
    ],
    table: tabulateByDoctor(
      checked.map(({ shift, bar, warnings }) => ({
        shift,
        notes: bar ? [bar] : [...noteRequest(shift), ...warnings],
      })),
    ),
    answer: `Publish ${count}`,
    basis: drafts.map(itemOf),
  };
}

function noteRequest({ requested_by, places }: DeskShift): string[] {
  return requested_by === null ? [] : [`The hospital asks for ${countOf(places, 'place')}.`];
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
): Promise<Unpublished[]> {
  const refused: Unpublished[] = [];

  for (const batch of groupBy(drafts, (draft) => draft.doctor_id ?? `open ${draft.id}`).values())
    refused.push(...(await transact(db, origin, (tx) => publishTogether(tx, acting, batch))));

  return refused;
}

async function publishTogether(tx: Tx, acting: Acting, drafts: DeskShift[]): Promise<Unpublished[]> {
  await lockBatch(
    tx,
    drafts.map(({ id }) => id),
  );

  const refused: Unpublished[] = [];

  for (const draft of drafts) {
    const result = await publishShift(tx, acting, { id: draft.id, stamp: stampOf(draft) });
    if (isRefusal(result)) refused.push({ draft, refusal: result });
  }

  return refused;
}
