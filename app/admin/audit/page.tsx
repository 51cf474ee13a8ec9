import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import type { ListPageProps } from '@/app/_server/input';
import { queryFrom } from '@/app/_server/input';
import { locum } from '@/app/_server/locum';
import { requireAdmin } from '@/app/_server/viewer';
import { AuditFilterBar } from '@/components/audit/audit-filter-bar';
import { AuditStream } from '@/components/audit/audit-stream';
import { Queries } from '@/components/shell/cache/queries';
import { Card } from '@/components/ui/card';
import { PageHeader } from '@/components/ui/page-header';
import { readAuditFilters } from '@/lib/audit/filters';
import { CORE_KINDS } from '@/lib/audit/kinds';
import { tellStory } from '@/lib/audit/story';
import { findNamed } from '@/lib/company/choices';

export const metadata: Metadata = { title: 'Audit' };

export default async function AuditPage({ searchParams }: ListPageProps): Promise<ReactNode> {
  await requireAdmin();

  const { db, history } = locum();
  const filters = readAuditFilters(await queryFrom(searchParams));
  const [firstPage, actor] = await Promise.all([
    tellStory(db, history, filters),
    findNamed(db, 'people', filters.actor),
  ]);

  return (
    <>
      <PageHeader
        title="Audit"
        subtitle={
          filters.request
            ? 'The rows of one action or one scan.'
            : 'Every change, newest first, as it happens.'
        }
      />
      <AuditFilterBar filters={filters} kinds={[...CORE_KINDS, ...history.kinds]} actor={actor} />

      <Card>
        <Queries>
          <AuditStream filters={filters} firstPage={firstPage} readAt={Date.now()} />
        </Queries>
      </Card>
    </>
  );
}
