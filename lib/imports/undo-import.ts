import type { Tx } from '@/db/transact';
import { canWriteShifts } from '@/lib/company/mode';
import { fingerprintOf } from '@/lib/fingerprint';
import { inBatches } from '@/lib/pace';
import { type Refusal, refuser } from '@/lib/refusal';
import { cancelDrafts } from '@/lib/shifts/cancel';
import { lockShiftsAndDoctors } from '@/lib/shifts/desk/batch';
import { loadDetailer, shiftWords } from '@/lib/shifts/details';
import { refuse as refuseMove } from '@/lib/shifts/moves/refusals';
import type { Preview } from '@/lib/shifts/preview/preview';
import { countOf } from '@/lib/words';
import { allOrNothing } from './all-or-nothing';
import { listImports } from './history';
import type { Importer } from './importer';
import { forgetImport } from './shifts/undo/forget-import';
import { putBack } from './shifts/undo/put-back';
import { loadSavedShifts, type SavedShifts } from './shifts/undo/saved-shifts';

const BATCH = 100;
const MOST_NAMED = 5;
const MOST_LATER = 100;

const refuse = refuser({
  gone: 'There is no such import of shifts.',
  undone: 'That import has been undone already.',
  touched:
    'All of its shifts have been published, changed or cancelled since, or their time has come, so there is nothing to undo.',
});

export interface Undone {
  cancelled: number;
  restored: number;
  /** Those that somebody has touched since. */
  kept: number;
}

/** Takes back an import of shifts. Unless `agreed` is the fingerprint of its preview, it returns that. */
export async function undoImport(
  importer: Importer,
  id: number,
  agreed?: string,
): Promise<Undone | Preview | Refusal> {
  const { acting, manager } = importer;
  if (!canWriteShifts(acting.mode)) return refuseMove('read_only');

  return allOrNothing<Undone | Preview>(importer, async (tx) => {
    const past = await tx.selectFrom('imports').selectAll().where('id', '=', id).executeTakeFirst();
    if (past?.kind !== 'shifts' || (manager && past.requested_by !== manager.id)) return refuse('gone');
    if (past.undone_at) return refuse('undone');

    if (agreed) await lockSavedShifts(tx, await loadSavedShifts(tx, past, acting.now, manager));

    const saved = await loadSavedShifts(tx, past, acting.now, manager);
    if (saved.created.length + saved.changed.length === 0) return refuse('touched');

    const preview = await previewUndo(tx, importer, past, saved);

    return agreed === fingerprintOf(preview) ? takeBack(tx, importer, id, saved) : preview;
  });
}

/** A new draft's doctor is not locked: it binds nobody, so their takes need not wait. */
async function lockSavedShifts(tx: Tx, { created, changed }: SavedShifts): Promise<void> {
  const ids = [...created, ...changed.map(({ shift }) => shift)].map(({ id }) => id);

  await lockShiftsAndDoctors(
    tx,
    ids,
    changed.flatMap(({ shift, was }) => [shift.doctor_id, was.doctor_id]),
  );
}

async function previewUndo(
  tx: Tx,
  { manager }: Importer,
  past: { id: number; file_name: string },
  saved: SavedShifts,
): Promise<Preview> {
  const { created, changed, touched } = saved;

  // One may have gone to a hospital that is no business of this manager's.
  const named = manager ? [] : touched.slice(0, MOST_NAMED);
  const detail = await loadDetailer(tx, named);
  const examples = named.map((shift) => shiftWords(detail(shift))).join('; ');

  const later = await listImports(tx, manager, MOST_LATER);
  const isFollowed = later.some(({ id, kind, undone_at }) => id > past.id && kind === 'shifts' && !undone_at);

  const notes = [
    created.length > 0 &&
      `It cancels the ${countOf(created.length, manager ? 'request' : 'draft')} that it made.`,
    created.length > 0 &&
      isFollowed &&
      'A later file may have listed some of them too. Importing that file again brings those back.',
    changed.length > 0 &&
      `It puts back the ${countOf(changed.length, 'shift')} that it changed. Doctors are told of published ones.`,
    touched.length > 0 &&
      `It leaves alone ${countOf(touched.length, 'shift')} that somebody has published, changed or cancelled since, or whose time has come${examples && `, such as ${examples}`}.`,
  ];

  return {
    question: `Undo the import of ${past.file_name}?`,
    notes: notes.filter((note) => note !== false),
    answer: touched.length > 0 ? 'Undo the rest' : 'Undo the import',
    isDestructive: true,
    basis: touched.map(({ id }) => id),
  };
}

async function takeBack(
  tx: Tx,
  { acting }: Importer,
  id: number,
  saved: SavedShifts,
): Promise<Undone | Refusal> {
  const { created, changed, touched } = saved;

  const refusal = await putBack(tx, acting, changed);
  if (refusal) return refusal;

  for (const drafts of inBatches(created, BATCH))
    await cancelDrafts(tx, acting, drafts, 'Its import was undone');

  await forgetImport(tx, id, touched);
  await tx.updateTable('imports').set({ undone_at: acting.now }).where('id', '=', id).execute();

  return { cancelled: created.length, restored: changed.length, kept: touched.length };
}
