import type { ReactNode } from 'react';
import { ButtonLink } from '@/components/ui/button';
import type { GridView } from '@/lib/shifts/grid/grid';
import { capitalised } from '@/lib/words';

interface Props {
  view: GridView;
  page: number;
  pageSize: number;
  total: number;
  linkTo(page: number): string;
}

export function RowPager({ view, page, pageSize, total, linkTo }: Props): ReactNode {
  if (total === 0) return <p className="text-muted text-sm">{`No ${view} match.`}</p>;
  if (total <= pageSize) return null;

  const [first, last, all] = [(page - 1) * pageSize + 1, Math.min(page * pageSize, total), total].map(
    (count) => count.toLocaleString('en-US'),
  );

  const linkToPage = (other: number, label: string): ReactNode => (
    <ButtonLink href={linkTo(other)} prefetch={false} scroll={false} variant="secondary" size="small">
      {label}
    </ButtonLink>
  );

  return (
    <nav aria-label="Rows" className="flex flex-wrap items-center gap-2">
      <p className="mr-auto text-muted text-sm">{`${capitalised(view)} ${first} to ${last} of ${all}`}</p>
      {page > 1 && linkToPage(page - 1, 'Previous rows')}
      {page * pageSize < total && linkToPage(page + 1, 'Next rows')}
    </nav>
  );
}
