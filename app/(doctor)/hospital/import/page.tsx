import { Building2 } from 'lucide-react';
import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { pageSetting } from '@/app/_server/company';
import { ImportHistory } from '@/app/_server/import/history';
import { type ListPageProps, queryFrom } from '@/app/_server/input';
import { locum } from '@/app/_server/locum';
import { requireManager } from '@/app/_server/viewer';
import { LazyManagerImporter } from '@/components/import/lazy-manager-importer';
import { BackLink } from '@/components/ui/back-link';
import { EmptyState } from '@/components/ui/empty-state';
import { Notice } from '@/components/ui/notice';
import { filterActive } from '@/components/ui/options';
import { PageHeader } from '@/components/ui/page-header';
import { canWriteShifts } from '@/lib/company/mode';
import { listManagedHospitals } from '@/lib/shifts/hospital/manage';
import { undo } from './actions';

export const metadata: Metadata = { title: 'Import requests' };

export default async function HospitalImportPage({ searchParams }: ListPageProps): Promise<ReactNode> {
  const manager = await requireManager();

  const [{ mode }, query, managed] = await Promise.all([
    pageSetting(),
    queryFrom(searchParams),
    listManagedHospitals(locum().db, manager),
  ]);
  const hospitals = filterActive(managed);

  return (
    <div className="mx-auto flex w-full max-w-3xl flex-col gap-4 md:[--spacing-tab-bar:0px]">
      <BackLink href="/hospital">Shifts</BackLink>
      <PageHeader
        title="Import requests"
        subtitle="From a spreadsheet. You see every row before it goes to the office."
      />

      {!canWriteShifts(mode) ? (
        <Notice tone="neutral">For now, ask the office to add or change a shift.</Notice>
      ) : hospitals.length === 0 ? (
        <EmptyState icon={Building2} title="None of your hospitals is active" />
      ) : (
        <LazyManagerImporter hospitals={managed.length > 1 ? hospitals : []} />
      )}

      <ImportHistory path="/hospital/import" query={query} manager={manager} undo={undo} />
    </div>
  );
}
