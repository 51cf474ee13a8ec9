import type { Tx } from '@/db/transact';
import { isRefusal, type Refusal, refuser } from '@/lib/refusal';
import { allOrNothing } from './all-or-nothing';
import { describePlan, haveSameWrongRows } from './describe-plan';
import type { Importer, ImportOrder } from './importer';
import { KINDS } from './kinds';
import type { Counts, Progress } from './preview';
import { type Reading, readOrder } from './read-order';

const LONGEST_FILE_NAME = 200;

const refuse = refuser({
  stale: 'Something has changed since the preview, so nothing was saved. Look at it again.',
  wrong_rows: 'Some rows are wrong, so nothing was saved. Mend them, or leave them out.',
});

export interface Consent {
  /** Of the preview that was agreed to. */
  stamp: string;
  leavesOutWrong?: boolean;
}

export interface Applied {
  /** Missing if there was nothing to save. */
  importId?: number;
  counts: Counts;
}

/** Does what the preview said, in one transaction, or nothing at all. Safe to repeat: a second time, no row is new. */
export async function applyImport(
  importer: Importer,
  order: ImportOrder,
  consent: Consent,
  onProgress: (progress: Progress) => void = () => {},
): Promise<Applied | Refusal> {
  const reading = await readOrder(importer, order);
  if (isRefusal(reading)) return reading;
  if (reading.about.obstacle) return { refused: 'unmapped', message: reading.about.obstacle };

  return allOrNothing(importer, (tx) => planAndSave(tx, reading, order, consent, onProgress));
}

async function planAndSave(
  tx: Tx,
  reading: Reading,
  { kind, fileName }: ImportOrder,
  { stamp, leavesOutWrong }: Consent,
  onProgress: (progress: Progress) => void,
): Promise<Applied | Refusal> {
  const { context, rows } = reading;

  const plan = await KINDS[kind].plan(tx, context, rows);
  if (isRefusal(plan)) return plan;

  const { counts, stamp: present } = await describePlan(reading, plan);
  const total = counts.new + counts.changed;

  if (counts.wrong > 0 && !leavesOutWrong) return refuse(stamp === present ? 'wrong_rows' : 'stale');
  if (total === 0 && (counts.wrong === 0 || haveSameWrongRows(stamp, present))) return { counts };
  if (stamp !== present) return refuse('stale');

  const { id: importId } = await tx
    .insertInto('imports')
    .values({
      kind,
      file_name: fileName
        .replace(/\p{Cc}/gu, '')
        .slice(0, LONGEST_FILE_NAME)
        .toWellFormed(),
      requested_by: context.manager?.id,
      new_rows: counts.new,
      changed_rows: counts.changed,
      unchanged_rows: counts.unchanged,
      wrong_rows: counts.wrong,
      created_at: context.now,
    })
    .returning('id')
    .executeTakeFirstOrThrow();

  let done = 0;
  onProgress({ done, total });

  const onSaved = (saved: number): void => {
    done += saved;
    onProgress({ done, total });
  };

  return (await plan.save({ importId, onSaved })) ?? { importId, counts };
}
