import type { ReactNode } from 'react';
import type { SearchParams } from '@/app/_server/input';
import { queryFrom, readTextField } from '@/app/_server/input';
import { locum } from '@/app/_server/locum';
import { AsOf } from '@/components/audit/as-of';
import { AuditStream } from '@/components/audit/audit-stream';
import { Queries } from '@/components/shell/cache/queries';
import { Card } from '@/components/ui/card';
import { recordAsOf } from '@/lib/audit/as-of';
import type { SubjectTable } from '@/lib/audit/kinds';
import { CORE_KINDS, SUBJECTS } from '@/lib/audit/kinds';
import { tellStory } from '@/lib/audit/story';
import { getCompany } from '@/lib/company/company';
import { after, MINUTE } from '@/lib/time/spans';
import { parseInstant } from '@/lib/time/zones';

interface Props {
  table: SubjectTable;
  id: number;
  searchParams: SearchParams;
  /** The record as it is now, and what can be done to it. */
  children: ReactNode;
}

/** What the pages of a shift, a person, a hospital and a time entry share: the record beside its timeline. */
export async function RecordPage({ table, id, searchParams, children }: Props): Promise<ReactNode> {
  const { db, history } = locum();
  const { time_zone } = await getCompany(db);

  const filters = { of: `${table}-${id}` };
  const typed = readTextField(await queryFrom(searchParams), 'at');
  const minute = parseInstant(typed, time_zone);

  const [firstPage, records] = await Promise.all([
    tellStory(db, history, filters),
    minute &&
      recordAsOf(db, [...CORE_KINDS, ...history.kinds], { table, id }, after(minute, MINUTE), time_zone),
  ]);

  return (
    <div className="grid grid-cols-1 items-start gap-4 lg:grid-cols-[24rem_minmax(0,1fr)] lg:grid-rows-[auto_1fr]">
      <div className="flex min-w-0 flex-col gap-4">{children}</div>

      <Card title="Timeline" className="lg:row-span-2">
        <Queries>
          <AuditStream filters={filters} firstPage={firstPage} readAt={Date.now()} />
        </Queries>
      </Card>

      <AsOf path={`${SUBJECTS[table]}/${id}`} at={typed} records={records} />
    </div>
  );
}
