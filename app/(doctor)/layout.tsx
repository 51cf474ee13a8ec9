import type { ReactNode } from 'react';
import { pageSetting } from '@/app/_server/company';
import { viewerAccess } from '@/app/_server/features';
import { locum } from '@/app/_server/locum';
import { viewerTabs } from '@/app/_server/tabs';
import { requireViewer } from '@/app/_server/viewer';
import { ClockStart } from '@/components/clock/clock-start';
import { UnsentPunches } from '@/components/clock/unsent-punches';
import { LiveRequests } from '@/components/requests/live-requests';
import { ScheduleAhead } from '@/components/schedule/schedule-ahead';
import { CatchUp } from '@/components/shell/catch-up';
import { InstallHint } from '@/components/shell/install-hint';
import { OfficeContactProvider } from '@/components/shell/office-links';
import { OfflineNote } from '@/components/shell/offline-note';
import { KeepPages } from '@/components/shell/offline-pages';
import { Queries } from '@/components/shell/queries';
import { TabBar } from '@/components/shell/tab-bar';
import { ShiftOutlet } from '@/components/shifts/shift-outlet';
import { KeepWebPush } from '@/components/web-push/keep-web-push';
import { describeOfficeContact } from '@/lib/company/office-contact';
import { readRequestsVersion } from '@/lib/doctor-requests/views/version';
import { fingerprintOf } from '@/lib/fingerprint';
import { readPageAgain, readShiftPage } from './actions';

/** What one tab has read is still there on coming back to it. */
const KEEP_ALL = { defaultOptions: { queries: { gcTime: Number.POSITIVE_INFINITY } } };

export default async function DoctorLayout({ children }: { children: ReactNode }): Promise<ReactNode> {
  // Each page checks for itself too. Here the check comes before any streaming, so a stranger gets a true redirect.
  const viewer = await requireViewer();
  const [access, { company, mode, now }] = await Promise.all([viewerAccess(), pageSetting()]);
  const version = access.has('requests') && (await readRequestsVersion(locum().db, viewer.id));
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
          {viewer.is_doctor && access.size > 0 && <InstallHint />}
          <OfficeContactProvider contact={describeOfficeContact(company)}>
            <ShiftOutlet readShiftPage={readShiftPage}>{children}</ShiftOutlet>
          </OfficeContactProvider>
        </main>

        {version && <LiveRequests version={version} />}
        {access.has('schedule') && <ScheduleAhead readAt={readAt} />}
        <ClockStart personId={viewer.id} />
        {access.has('push') && <KeepWebPush personId={viewer.id} publicKey={locum().webPush.publicKey} />}
        <KeepPages readAt={readAt} />
      </CatchUp>
    </Queries>
  );
}
