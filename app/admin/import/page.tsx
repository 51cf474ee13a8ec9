import { Lock } from 'lucide-react';
import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { pageSetting } from '@/app/_server/company';
import { ImportHistory } from '@/app/_server/import/history';
import { type ListPageProps, queryFrom } from '@/app/_server/input';
import { locum } from '@/app/_server/locum';
import { requireAdmin } from '@/app/_server/viewer';
import { KindTabs } from '@/components/import/kind-tabs';
import { findKind } from '@/components/import/kinds';
import { OfficeImporter } from '@/components/import/office-importer';
import { Card } from '@/components/ui/card';
import { EmptyState } from '@/components/ui/empty-state';
import { PageHeader } from '@/components/ui/page-header';
import { canWriteShifts } from '@/lib/company/mode';
import type { KindName } from '@/lib/imports/preview';
import { listFirstSteps } from '@/lib/office/first-steps';
import { undo } from './actions';

export const metadata: Metadata = { title: 'Import' };

export default async function ImportPage({ searchParams }: ListPageProps): Promise<ReactNode> {
  await requireAdmin();

  const [{ mode }, query] = await Promise.all([pageSetting(), queryFrom(searchParams)]);
  const kind = findKind(query.get('kind')) ?? (await findUsualKind());

  return (
    <div className="flex w-full max-w-5xl flex-col gap-4">
      <PageHeader title="Import" subtitle="From a spreadsheet. You see every row before anything is saved." />
      <KindTabs current={kind} />

      {kind === 'shifts' && !canWriteShifts(mode) ? (
        <Card>
          <EmptyState icon={Lock} title="Shifts cannot be imported yet">
            They are read-only here while the mode is mirror.
          </EmptyState>
        </Card>
      ) : (
        <OfficeImporter kind={kind} />
      )}

      <ImportHistory path="/admin/import" query={query} undo={undo} />
    </div>
  );
}

/** A company that is up and running comes for shifts. No import changes this, so the page never switches by itself. */
async function findUsualKind(): Promise<KindName> {
  const steps = await listFirstSteps(locum().db);

  return steps.some(({ importKind, isDone }) => importKind === 'shifts' && isDone) ? 'shifts' : 'hospitals';
}
