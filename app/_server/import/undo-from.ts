import type { Reply } from '@/components/ui/forms/action-form';
import { type Undone, undoImport } from '@/lib/imports/undo-import';
import type { Person } from '@/lib/people/person';
import { isRefusal } from '@/lib/refusal';
import { countOf } from '@/lib/words';
import { readConfirmation } from '../actions/confirmations';
import { field, readForm, replyTo } from '../actions/form';
import { askAbout } from '../actions/previewed-write';
import { type ImportRole, loadImporter } from './importer';
import { importQueue } from './queue';

/** Undoes the import that a form names, once the form carries a yes to what that would do. */
export async function undoFrom(person: Person, role: ImportRole, form: FormData): Promise<Reply> {
  const given = readForm(form, { import: field.id('an import') });
  if ('problem' in given) return given;

  const importer = await loadImporter(person, role);
  const agreed = readConfirmation(form, 'preview');

  // It waits for the same lock as an apply, and holds a connection meanwhile.
  const place = importQueue().join(person.id);
  if (typeof place === 'string') return { problem: place };

  const result = await place.inTurn(() => undoImport(importer, given.import, agreed)).finally(place.leave);
  if (!result || isRefusal(result)) return replyTo(result);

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
