import { describePhone, type Phone } from '@/lib/text/phone';
import type { Company } from './company';

/** How to reach the office. Either may be missing. */
export interface OfficeContact {
  phone?: Phone;
  email?: string;
}

export function describeOfficeContact({ phone, email }: Pick<Company, 'phone' | 'email'>): OfficeContact {
  return { phone: describePhone(phone), email: email || undefined };
}
