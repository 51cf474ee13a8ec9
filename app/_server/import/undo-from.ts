import type { Reply } from '@/components/ui/action-form';
import type { Importer } from '@/lib/imports/importer';
import { type Undone, undoImport } from '@/lib/imports/undo-import';
import { isRefusal } from '@/lib/refusal';
import { countOf } from '@/lib/words';
import { readConfirmation } from '../confirmations';
import { field, readForm, replyTo } from '../form';
import { askAbout } from '../previewed-write';

/** Undoes the import that a form names, once the form carries a yes to what that would do. */
export async function undoFrom(importer: Importer, form: FormData): Promise<Reply> {
  const given = readForm(form, { import: field.id('an import') });
  if ('problem' in given) return given;

  const result = await undoImport(importer, given.import, readConfirmation(form, 'preview'));
  if (isRefusal(result)) return replyTo(result);

  return 'question' in result ? askAbout(form, result) : replyTo(result, describeUndone(result));
}

function describeUndone({ cancelled, restored, kept }: Undone): string {
  const sentences = [
    'The import is undone.',
    cancelled > 0 && `Cancelled ${countOf(cancelled, 'shift')}.`,
    restored > 0 && `Put ${countOf(restored, 'shift')} back as before.`,
    kept > 0 && `Kept ${countOf(kept, 'shift')} that had changed since.`,
  ];

  return sentences.filter(Boolean).join(' ');
}
