import type { Refusal } from '@/lib/refusal';
import { refuser } from '@/lib/refusal';

const SENTENCES = {
  gone: 'There is no such record.',
  changed: 'That has changed since you opened this page. Look again.',
  owned_by_wiw: 'When I Work holds this for now. Make the change there, and it will arrive here.',
  last_admin: 'No other admin can sign in. Make somebody else an admin first.',
  email_taken: 'Another active person has that e-mail address.',
  code_taken: 'Another active person has that employee code.',
  code_reused: 'Another active person now has their employee code. Change it under Payroll first.',
  not_last_name: 'The last name must be the last word or words of their name.',
  not_a_phone: 'That does not look like a phone number. Give it with its area code, like (919) 555-0142.',
  take_under_way: 'A take of theirs, or of one of their shifts, is being confirmed. Try again in a minute.',
  name_taken: 'There already is one of that name.',
  unknown_record: 'One of the hospitals, regions or positions does not exist.',
  unusable_region: 'That region is no longer in use. Choose another.',
  backwards: 'The last day must not be before the first.',
};

export type DirectoryRefusal = Refusal<keyof typeof SENTENCES>;

/** For changes to the company's people, places and settings. */
export const decline: (code: keyof typeof SENTENCES) => DirectoryRefusal = refuser(SENTENCES);
