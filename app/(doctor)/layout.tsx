import type { ReactNode } from 'react';
import { pageSetting } from '@/app/_server/company';
import { viewerAccess } from '@/app/_server/features';
import { locum } from '@/app/_server/locum';
import { summarizeViewerRequests } from '@/app/_server/requests';
import { viewerTabs } from '@/app/_server/tabs';
import { requireViewer } from '@/app/_server/viewer';
import { UnsentPunches } from '@/components/clock/unsent-punches';
import { CatchUp } from '@/components/shell/cache/catch-up';
import { Queries } from '@/components/shell/cache/queries';
import { LazyBackgroundTasks } from '@/components/shell/lazy-background-tasks';
import { TabBar } from '@/components/shell/navigation/tab-bar';
import { OfficeContactProvider } from '@/components/shell/office-links';
import { OfflineNote } from '@/components/shell/offline/offline-note';
import { ShiftOutlet } from '@/components/shifts/shift-outlet';
import { describeOfficeContact } from '@/lib/company/office-contact';
import { fingerprintOf } from '@/lib/fingerprint';
import { readPageAgain, readShiftPage } from './actions';

/** What one tab has read is still there on coming back to it. */
const KEEP_ALL = { defaultOptions: { queries: { gcTime: Number.POSITIVE_INFINITY } } };

export default async function DoctorLayout({ children }: { children: ReactNode }): Promise<ReactNode> {
  // Each page checks for itself too. Here the check comes before any streaming, so a stranger gets a true redirect.
  const viewer = await requireViewer();
  const [access, { company, mode, now }] = await Promise.all([viewerAccess(), pageSetting()]);
  const requests = await summarizeViewerRequests();
  const readAt = now.getTime();
  const edition = fingerprintOf([
    [...access.keys()].sort(),
    mode,
    company.week_starts_on,
    viewer.is_doctor,
    viewer.region_ids,
    viewer.position_ids,
  ]);

  return (
    <Queries key={viewer.id} config={KEEP_ALL}>
      <CatchUp readAt={readAt} edition={edition} readPageAgain={readPageAgain}>
        <TabBar tabs={await viewerTabs()} />
        <main className="mx-auto mb-tab-bar flex w-full max-w-6xl flex-1 flex-col gap-4 px-4 py-5 md:mb-0 md:px-6 md:py-8">
          <OfflineNote />
          <UnsentPunches personId={viewer.id} />
          <LazyBackgroundTasks
            personId={viewer.id}
            readAt={readAt}
            requestsVersion={requests?.version}
            webPushKey={access.has('push') ? locum().webPush.publicKey : undefined}
            hasSchedule={access.has('schedule')}
            isInstallable={viewer.is_doctor && access.size > 0}
          />
          <OfficeContactProvider contact={describeOfficeContact(company)}>
            <ShiftOutlet readShiftPage={readShiftPage}>{children}</ShiftOutlet>
          </OfficeContactProvider>
        </main>
      </CatchUp>
    </Queries>
  );
}
