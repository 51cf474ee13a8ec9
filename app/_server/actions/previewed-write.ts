import type { Question, Reply } from '@/components/ui/forms/action-form';
import { tentatively } from '@/db/savepoint';
import type { Tx } from '@/db/transact';
import { fingerprintOf } from '@/lib/fingerprint';
import type { Person } from '@/lib/people/person';
import { isRefusal, type Refusal } from '@/lib/refusal';
import type { Preview } from '@/lib/shifts/preview/preview';
import { writeAs } from '../viewer';
import { confirmButton, readConfirmation } from './confirmations';
import { replyTo } from './form';

interface Steps<T> {
  write(tx: Tx): Promise<T | Refusal>;
  /** Describes what was just written. Undefined if there is nothing to ask. */
  preview(tx: Tx, written: T): Promise<Preview | undefined>;
}

/** The reply is a question, or else it words the refusal. */
export interface Unwritten {
  reply: Reply;
  refusal?: Refusal;
}

type Outcome<T> = { written: T } | Unwritten;

/**
 * Makes a change, and keeps it only if the form carries a yes to this very preview. Otherwise the change is taken
 * back, and the reply asks. So a preview is never a guess, and a changed form or a changed record asks again.
 */
export function writeOnceConfirmed<T>(person: Person, form: FormData, steps: Steps<T>): Promise<Outcome<T>> {
  return writeAs(person, (tx) =>
    tentatively(
      tx,
      () => attempt(tx, form, steps),
      (outcome) => 'written' in outcome,
    ),
  );
}

async function attempt<T>(tx: Tx, form: FormData, steps: Steps<T>): Promise<Outcome<T>> {
  const written = await steps.write(tx);
  if (isRefusal(written)) return { reply: replyTo(written), refusal: written };

  const preview = await steps.preview(tx, written);

  return !preview || isAgreedTo(form, preview) ? { written } : { reply: askAbout(form, preview) };
}

export function isAgreedTo(form: FormData, preview: Preview): boolean {
  return readConfirmation(form, 'preview') === fingerprintOf(preview);
}

export function askAbout(form: FormData, preview: Preview): Question {
  const { question, notes, table, answer, isDestructive } = preview;
  const again = readConfirmation(form, 'preview')
    ? ['Something has changed since you were asked, so look again.']
    : [];

  return {
    question,
    notes: [...again, ...notes],
    table,
    confirm: { ...confirmButton(form, answer, 'preview', fingerprintOf(preview)), isDestructive },
  };
}
