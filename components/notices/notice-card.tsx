import Link from 'next/link';
import type { ReactNode } from 'react';
import { OfficeLinks } from '@/components/shell/office-links';
import { CARD } from '@/components/ui/card';
import { classes } from '@/components/ui/classes';
import { LinkChevron } from '@/components/ui/link-chevron';
import { refersToOffice } from '@/lib/company/refers-to-office';
import type { ListedNotice } from '@/lib/notices/in-app/list';
import { UnreadBadge } from './unread-badge';

export function NoticeCard({ notice, sent }: { notice: ListedNotice; sent: string }): ReactNode {
  const { heading, paragraphs, facts = [], action, isUnread, hasLaterNews } = notice;

  return (
    <li
      className={classes(
        CARD,
        'wrap-anywhere relative flex flex-col gap-2 p-4 text-sm',
        hasLaterNews && 'text-muted',
      )}
    >
      <div className="flex flex-wrap items-center justify-between gap-x-3 gap-y-1">
        <p className="text-muted text-xs">{`Sent ${sent}`}</p>
        <UnreadBadge isUnread={isUnread} />
      </div>

      <h2 className="font-semibold text-base">{heading}</h2>
      {hasLaterNews && <p className="font-medium text-ink">There is later news of this shift, above.</p>}
      {paragraphs.map((paragraph) => (
        <p key={paragraph}>{paragraph}</p>
      ))}

      {paragraphs.some(refersToOffice) && <OfficeLinks className="relative z-1 self-start text-accent" />}

      {facts.length > 0 && (
        <dl className="flex flex-col gap-1.5">
          {facts.map(([label, value], index) => (
            <div key={index}>
              <dt className="text-muted text-xs">{label}</dt>
              <dd className="whitespace-pre-line">{value}</dd>
            </div>
          ))}
        </dl>
      )}

      {action && (
        <Link
          href={action.url}
          prefetch={false}
          className="-mb-2 flex min-h-11 items-center justify-between gap-2 font-semibold text-accent after:absolute after:inset-0"
        >
          {action.label}
          <LinkChevron />
        </Link>
      )}
    </li>
  );
}
