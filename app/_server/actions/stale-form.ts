import { refresh } from 'next/cache';
import type { Reply } from '@/components/ui/forms/action-form';
import type { Tx } from '@/db/transact';
import { compareVersions } from '@/lib/audit/compare';
import { getCompany } from '@/lib/company/company';
import { type EditedTable, lockRecord, type RowOf } from '@/lib/edits/lock-record';
import { mergeEdit } from '@/lib/edits/merge';
import { type Fields, readStamp, stampFields } from '@/lib/edits/stamp';
import { pick } from '@/lib/records';
import { isRefusal, type Refusal } from '@/lib/refusal';
import { readTextField } from '../input';
import { confirmButton, readConfirmation } from './confirmations';

// Keeps a form from overwriting a newer save. The form sends `seen`, made by `stampFields`: a sheet has it among its
// `values`, and a form that stays on its page is a `StampedForm`.

interface Edit<Table extends EditedTable, Typed> {
  table: Table;
  /** Null for a new record. The company needs none. */
  id?: number | null;
  /** By column, and only what the form may write. */
  typed: Typed;
  /** For typed fields that are not columns. The stamp must have them too. */
  derive?(row: RowOf<Table>): object;
}

export interface Stale extends Refusal<'stale'> {
  reply: Reply;
}

const MESSAGE =
  'Not saved: somebody changed this while you had it open. Saving anyway writes only what you changed.';

/** Locks the record, and hands `save` its current values with the user's changes. A form with no stamp saves as typed. */
export async function unlessStale<Table extends EditedTable, Typed extends object, Result>(
  tx: Tx,
  form: FormData,
  { table, id, typed, derive }: Edit<Table, Typed>,
  save: (values: Typed) => Promise<Result>,
): Promise<Result | Stale> {
  const seen = readStamp(readTextField(form, 'seen'));
  const row = seen && (await lockRecord(tx, table, id));
  if (!seen || !row) return save(typed);

  const current: Fields = { ...row, ...derive?.(row) };
  const accepted = readStamp(readConfirmation(form, 'version') ?? '');

  const { values, touched, isStale } = mergeEdit({ seen, typed, current, accepted });
  if (!isStale) return save(values);

  const { time_zone } = await getCompany(tx);
  const withMine = pick(values as Fields, touched);
  const changes = await compareVersions(tx, table, pick(current, touched), withMine, time_zone);

  const reply = {
    problem: MESSAGE,
    table: {
      columns: ['Field', 'Theirs', 'With yours'],
      rows: changes.map(({ label, was = '', now = '' }) => [label, was, now]),
    },
    insist: confirmButton(form, 'Save mine anyway', 'version', stampFields(current, Object.keys(typed))),
  };

  return { refused: 'stale', message: MESSAGE, reply };
}

export function isStale(result: unknown): result is Stale {
  return isRefusal(result) && result.refused === 'stale';
}

/** Shows both versions, and the newer one on the page behind. */
export function replyToStale({ reply }: Stale): Reply {
  refresh();

  return reply;
}
