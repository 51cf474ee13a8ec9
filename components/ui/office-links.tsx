'use client';

import { createContext, type ReactNode, use } from 'react';
import type { OfficeContact } from '@/lib/company/office-contact';
import { classes } from './classes';

const Contact = createContext<OfficeContact>({});

const LINK = 'wrap-anywhere inline-flex min-h-11 min-w-0 items-center font-semibold text-sm underline';

export function OfficeContactProvider({
  contact,
  children,
}: {
  contact: OfficeContact;
  children: ReactNode;
}): ReactNode {
  return <Contact value={contact}>{children}</Contact>;
}

/** Follows a sentence that sends its reader to the office. Nothing if neither is set, or on the office's own pages. */
export function OfficeLinks({ className }: { className?: string }): ReactNode {
  const { phone, email } = use(Contact);
  if (!phone && !email) return null;

  return (
    <span className={classes('flex flex-wrap gap-x-4', className)}>
      {phone && (
        <a href={phone.href} className={LINK}>
          {phone.words}
        </a>
      )}
      {email && (
        <a href={`mailto:${encodeURIComponent(email).replace('%40', '@')}`} className={LINK}>
          {email}
        </a>
      )}
    </span>
  );
}
