import type { ReactNode } from 'react';
import { pageSetting } from '@/app/_server/company';
import { locum } from '@/app/_server/locum';
import { BulkBar } from '@/components/desk/bulk-bar';
import { ShiftTable } from '@/components/desk/shift-table';
import { AutoRefresh } from '@/components/ui/auto-refresh';
import { ButtonLink } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { canWriteShifts } from '@/lib/company/mode';
import { type DeskFilters, matchesDeskFilters } from '@/lib/shifts/desk/filters';
import { listDeskShifts, tellNamesakesApart, withBadges } from '@/lib/shifts/desk/list';
import { command } from './actions';

export const TABLE_PAGE = 50;

interface Props {
  filters: DeskFilters;
  /** The last shift of the page before. */
  afterId?: number;
  linkTo(change: object): string;
}

/** For an admin's page, which has checked who is asking. */
export async function TableView({ filters, afterId, linkTo }: Props): Promise<ReactNode> {
  const { db } = locum();
  const { mode, now, today } = await pageSetting();

  const found = await listDeskShifts(db, matchesDeskFilters(filters), TABLE_PAGE + 1, afterId);
  const rows = await withBadges(db, await tellNamesakesApart(db, found.slice(0, TABLE_PAGE)), now);

  return (
    <Card>
      {rows.some((row) => row.push === 'waiting') && <AutoRefresh seconds={3} />}

      {canWriteShifts(mode) && (
        <BulkBar
          action={command}
          usual={filters.status === 'new' ? 'publish' : 'approve'}
          hasRows={rows.length > 0}
        />
      )}
      <ShiftTable rows={rows} today={today} isReadOnly={!canWriteShifts(mode)} />
      {found.length > TABLE_PAGE && (
        <ButtonLink href={linkTo({ after: rows.at(-1)?.id })} prefetch={false} variant="secondary">
          Later shifts
        </ButtonLink>
      )}
    </Card>
  );
}
