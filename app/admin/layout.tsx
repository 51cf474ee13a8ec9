import type { ReactNode } from 'react';
import { pageSetting } from '@/app/_server/company';
import { locum } from '@/app/_server/locum';
import { requireAdmin } from '@/app/_server/viewer';
import { OfficeTabs } from '@/components/admin/navigation/office-tabs';
import { SideBar } from '@/components/admin/navigation/side-bar';
import { OfflineNote } from '@/components/shell/offline/offline-note';
import { StaleBanner } from '@/components/sync/stale-banner';
import { KeepWebPush } from '@/components/web-push/keep-web-push';
import { countInbox } from '@/lib/doctor-requests/views/inbox';

export default async function AdminLayout({ children }: { children: ReactNode }): Promise<ReactNode> {
  // A layout is not run again when moving between its pages, so each page checks for itself too.
  const admin = await requireAdmin();
  const requests = await countInbox(locum().db, await pageSetting());
  const office = {
    name: admin.name,
    requests: requests.office,
    transitionPath: locum().integration.transitionPath,
  };

  return (
    <div className="flex flex-1 lg:[--spacing-tab-bar:0px]">
      <SideBar office={office} />
      <OfficeTabs office={office} />
      <main className="mx-auto mb-tab-bar flex w-full min-w-0 max-w-7xl flex-1 flex-col gap-4 p-4 lg:p-6">
        <OfflineNote />
        <StaleBanner scans={await locum().freshness()} />
        {children}
      </main>
      <KeepWebPush personId={admin.id} publicKey={locum().webPush.publicKey} />
    </div>
  );
}
