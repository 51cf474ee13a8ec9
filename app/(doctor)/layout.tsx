import type { ReactNode } from 'react';
import { requireViewer } from '@/app/_server/viewer';
import { OfflineNote } from '@/components/shell/offline-note';
import { TabBar } from '@/components/shell/tab-bar';

export default async function DoctorLayout({ children }: { children: ReactNode }): Promise<ReactNode> {
  // Each page checks for itself too. Here the check comes before any streaming, so a stranger gets a true redirect.
  await requireViewer();

  return (
    <>
      <TabBar />
      <main className="mx-auto mb-tab-bar flex w-full max-w-6xl flex-1 flex-col gap-4 px-4 py-5 md:mb-0 md:px-6 md:py-8">
        <OfflineNote />
        {children}
      </main>
    </>
  );
}
