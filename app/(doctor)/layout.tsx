import type { ReactNode } from 'react';
import { viewerTabs } from '@/app/_server/tabs';
import { requireViewer } from '@/app/_server/viewer';
import { UnsentPunches } from '@/components/clock/unsent-punches';
import { OfflineNote } from '@/components/shell/offline-note';
import { KeepPages } from '@/components/shell/offline-pages';
import { TabBar } from '@/components/shell/tab-bar';

export default async function DoctorLayout({ children }: { children: ReactNode }): Promise<ReactNode> {
  // Each page checks for itself too. Here the check comes before any streaming, so a stranger gets a true redirect.
  const viewer = await requireViewer();

  return (
    <>
      <TabBar tabs={await viewerTabs()} />
      <main className="mx-auto mb-tab-bar flex w-full max-w-6xl flex-1 flex-col gap-4 px-4 py-5 md:mb-0 md:px-6 md:py-8">
        <OfflineNote />
        <UnsentPunches personId={viewer.id} />
        {children}
      </main>
      <KeepPages readAt={Date.now()} />
    </>
  );
}
