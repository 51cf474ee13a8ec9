import type { ReactNode } from 'react';
import { viewerAccess } from '@/app/_server/features';
import { locum } from '@/app/_server/locum';
import { viewerTabs } from '@/app/_server/tabs';
import { requireViewer } from '@/app/_server/viewer';
import { UnsentPunches } from '@/components/clock/unsent-punches';
import { LiveRequests } from '@/components/requests/live-requests';
import { OfflineNote } from '@/components/shell/offline-note';
import { KeepPages } from '@/components/shell/offline-pages';
import { Queries } from '@/components/shell/queries';
import { TabBar } from '@/components/shell/tab-bar';
import { readRequestsVersion } from '@/lib/doctor-requests/views/version';

export default async function DoctorLayout({ children }: { children: ReactNode }): Promise<ReactNode> {
  // Each page checks for itself too. Here the check comes before any streaming, so a stranger gets a true redirect.
  const viewer = await requireViewer();
  const version =
    (await viewerAccess()).has('requests') && (await readRequestsVersion(locum().db, viewer.id));

  return (
    <Queries key={viewer.id}>
      <TabBar tabs={await viewerTabs()} />
      <main className="mx-auto mb-tab-bar flex w-full max-w-6xl flex-1 flex-col gap-4 px-4 py-5 md:mb-0 md:px-6 md:py-8">
        <OfflineNote />
        <UnsentPunches personId={viewer.id} />
        {children}
      </main>
      {version && <LiveRequests version={version} />}
      <KeepPages readAt={Date.now()} />
    </Queries>
  );
}
