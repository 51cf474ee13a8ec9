import { Bell } from 'lucide-react';
import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { pageSetting } from '@/app/_server/company';
import { locum } from '@/app/_server/locum';
import { requireViewer } from '@/app/_server/viewer';
import { MarkRead } from '@/components/notices/mark-read';
import { NoticeCard } from '@/components/notices/notice-card';
import { BackLink } from '@/components/ui/back-link';
import { EmptyState } from '@/components/ui/empty-state';
import { PageHeader } from '@/components/ui/page-header';
import { LISTED_DAYS, listNotices, MOST_LISTED } from '@/lib/notices/in-app/list';
import { stampWords } from '@/lib/time/words';
import { markRead } from './actions';

export const metadata: Metadata = { title: 'Notices' };

export default async function NoticesPage(): Promise<ReactNode> {
  const [viewer, { company, now }] = await Promise.all([requireViewer(), pageSetting()]);

  const notices = await listNotices(locum().db, viewer.id);
  const newestUnread = notices.find(({ isUnread }) => isUnread);

  return (
    <div className="mx-auto flex w-full max-w-2xl flex-col gap-4">
      <BackLink href="/me">Me</BackLink>
      <PageHeader
        title="Notices"
        subtitle={notices.length > 0 && 'Each says how things stood when it was sent.'}
      />

      {newestUnread && <MarkRead newestId={newestUnread.id} markRead={markRead} />}

      {notices.length === 0 ? (
        <EmptyState icon={Bell} title="No notices">
          <p>{`News of your shifts stays here for ${LISTED_DAYS} days, in case you miss it.`}</p>
        </EmptyState>
      ) : (
        <>
          <ul aria-label="Notices" className="flex flex-col gap-3">
            {notices.map((notice) => (
              <NoticeCard
                key={notice.id}
                notice={notice}
                sent={stampWords(notice.sentAt, company.time_zone, now.getFullYear())}
              />
            ))}
          </ul>
          <p className="text-center text-muted text-xs">
            {notices.length < MOST_LISTED
              ? `Notices are kept for ${LISTED_DAYS} days.`
              : `These are the latest ${MOST_LISTED}.`}
          </p>
        </>
      )}
    </div>
  );
}
