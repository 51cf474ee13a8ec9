'use client';

import { createContext, type ReactNode, use } from 'react';
import { classes } from '@/components/ui/classes';
import { NoticeHelper } from '@/components/ui/notice-help';
import type { OfficeContact } from '@/lib/company/office-contact';
import { refersToOffice } from '@/lib/company/refers-to-office';

const Contact = createContext<OfficeContact>({});

const LINK = 'wrap-anywhere inline-flex min-h-11 min-w-0 items-center font-semibold text-sm underline';

export function OfficeContactProvider({
  contact,
  children,
}: {
  contact: OfficeContact;
  children: ReactNode;
}): ReactNode {
  return (
    <Contact value={contact}>
      <NoticeHelper value={helpWith}>{children}</NoticeHelper>
    </Contact>
  );
}

function helpWith(sentence: string): ReactNode {
  return refersToOffice(sentence) && <OfficeLinks className="-mb-2" />;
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
