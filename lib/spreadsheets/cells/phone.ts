import { readPhone } from '@/lib/text/phone';
import { type Misread, misread } from './misread';

export function readPhoneCell(text: string): string | Misread {
  return (
    readPhone(text) ??
    misread(text, 'is not a phone number. Give it with its area code, like (919) 555-0142.')
  );
}
