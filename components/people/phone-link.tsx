import { Phone as PhoneIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Phone } from '@/lib/text/phone';

/** Dials a person or a hospital. */
export function PhoneLink({ phone, name }: { phone?: Phone; name: string }): ReactNode {
  if (!phone) return null;

  return (
    <a
      href={phone.href}
      aria-label={`Call ${name}, ${phone.words}`}
      className="inline-block whitespace-nowrap py-0.5 font-medium text-accent text-sm tabular-nums pointer-coarse:-my-2 pointer-coarse:py-3 hover:underline"
    >
      <PhoneIcon aria-hidden className="mr-1 inline size-3.5 align-[-2px]" />
      {phone.words}
    </a>
  );
}
