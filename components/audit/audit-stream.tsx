'use client';

import { useInfiniteQuery } from '@tanstack/react-query';
import { ScrollText } from 'lucide-react';
import type { ReactNode } from 'react';
import { fetchJson } from '@/components/shell/cache/queries';
import { Button } from '@/components/ui/button';
import { EmptyState } from '@/components/ui/empty-state';
import { Notice } from '@/components/ui/notice';
import { Spinner } from '@/components/ui/spinner';
import { groupIntoActs } from '@/lib/audit/acts';
import type { AuditFilters } from '@/lib/audit/filters';
import type { StoryPage } from '@/lib/audit/story';
import { withQuery } from '@/lib/requests/with-query';
import { Act } from './act';

const LIVE_MS = 3000;

interface Props {
  filters: AuditFilters;
  firstPage: StoryPage;
  readAt: number;
}

/** The audit trail under some filters. It follows new changes until somebody starts to read older ones. */
export function AuditStream({ filters, firstPage, readAt }: Props): ReactNode {
  const { data, isError, hasNextPage, fetchNextPage, isFetchingNextPage } = useInfiniteQuery({
    queryKey: ['audit', filters, firstPage.rows[0]?.id],
    queryFn: ({ pageParam, signal }) =>
      fetchJson<StoryPage>(withQuery('/api/audit', { ...filters, after: pageParam }), signal),
    initialPageParam: null as string | null,
    getNextPageParam: (page) => page.next,
    initialData: { pages: [firstPage], pageParams: [null] },
    initialDataUpdatedAt: readAt,
    staleTime: Number.POSITIVE_INFINITY,
    refetchInterval: ({ state }) => state.data?.pages.length === 1 && LIVE_MS,
  });

  const acts = groupIntoActs(data.pages.flatMap((page) => page.rows));
  const cutShort = data.pages.flatMap((page) => [page.cutShort, page.copiesCutShort].flat());

  if (acts.length === 0) return <EmptyState icon={ScrollText} title="No change matches" />;

  return (
    <>
      {isError && (
        <Notice tone="warning">The newest changes could not be read. This is how things last stood.</Notice>
      )}

      <ol aria-label="Changes" className="flex flex-col divide-y divide-line">
        {acts.map(({ rows, copies }) => {
          const request = rows[0]?.act;
          const rest = cutShort.includes(request)
            ? withQuery('/admin/audit', { ...filters, request })
            : undefined;

          return (
            <Act
              key={rows.at(-1)?.id}
              rows={rows}
              copies={copies}
              rest={rest}
              showsAll={Boolean(filters.request)}
              showsTopic={!filters.of}
            />
          );
        })}
      </ol>

      {hasNextPage && (
        <Button variant="secondary" disabled={isFetchingNextPage} onClick={() => fetchNextPage()}>
          {isFetchingNextPage && <Spinner />}
          Older changes
        </Button>
      )}
    </>
  );
}
