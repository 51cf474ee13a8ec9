import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { pageSetting } from '@/app/_server/company';
import { locum } from '@/app/_server/locum';
import { requireAdmin } from '@/app/_server/viewer';
import { LicenseSettingsCard } from '@/components/admin/license-settings-card';
import { NamesCard } from '@/components/admin/names-card';
import { PaySettingsCard } from '@/components/admin/pay-settings-card';
import { RequestSettingsCard } from '@/components/admin/request-settings-card';
import { SettingsCard } from '@/components/admin/settings-card';
import { PageHeader } from '@/components/ui/page-header';
import { listNamed } from '@/lib/company/choices';
import { findLatestImportedPeriod } from '@/lib/company/imported-periods';
import { ownsDirectory } from '@/lib/company/mode';
import { countUnlicensed } from '@/lib/people/count-unlicensed';
import { save, saveLicenses, saveName, savePay, saveRequests } from './actions';

export const metadata: Metadata = { title: 'Settings' };

export default async function SettingsPage(): Promise<ReactNode> {
  await requireAdmin();

  const { db } = locum();
  const { company, mode, now } = await pageSetting();
  const [regions, positions, importedPeriod, unlicensed] = await Promise.all([
    listNamed(db, 'regions'),
    listNamed(db, 'positions'),
    findLatestImportedPeriod(db, mode),
    countUnlicensed(db, now),
  ]);
  const isOwn = ownsDirectory(mode);

  return (
    <>
      <PageHeader
        title="Settings"
        subtitle={
          !isOwn &&
          "The name, the zone, regions, positions and kinds of time off are When I Work's until the cutover."
        }
      />

      <div className="grid grid-cols-1 items-start gap-4 lg:grid-cols-[minmax(0,1fr)_22rem]">
        <div className="flex flex-col gap-4">
          <SettingsCard company={company} isOwn={isOwn} action={save} />
          <LicenseSettingsCard company={company} unlicensed={unlicensed} action={saveLicenses} />
          <RequestSettingsCard company={company} isOwn={isOwn} action={saveRequests} />
          <PaySettingsCard company={company} importedPeriod={importedPeriod} action={savePay} />
        </div>

        <div className="flex flex-col gap-4">
          <NamesCard table="regions" noun="region" records={regions} action={isOwn ? saveName : undefined} />
          <NamesCard
            table="positions"
            noun="position"
            records={positions}
            action={isOwn ? saveName : undefined}
          />
        </div>
      </div>
    </>
  );
}
