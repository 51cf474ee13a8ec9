import type { Resend } from '@/components/ui/forms/reply-notice';
import { readTextField } from '../input';

// One save may raise several questions in turn. Each button carries the earlier answers, so that none is asked twice.

const FIELD = 'confirmations';

/** A button that sends the form again. `answer` says what was agreed to, so that the save can tell if it still holds. */
export function confirmButton(form: FormData, label: string, question: string, answer: string): Resend {
  const answers = new URLSearchParams(readTextField(form, FIELD));
  answers.set(question, answer);

  return { label, name: FIELD, value: answers.toString() };
}

export function readConfirmation(form: FormData, question: string): string | undefined {
  return new URLSearchParams(readTextField(form, FIELD)).get(question) ?? undefined;
}
