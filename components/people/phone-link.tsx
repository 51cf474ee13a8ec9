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
      className="inline-flex min-h-6 items-center gap-1 whitespace-nowrap font-medium text-accent text-sm tabular-nums pointer-coarse:min-h-11 hover:underline"
    >
      <PhoneIcon aria-hidden className="size-3.5" />
      {phone.words}
    </a>
  );
}
