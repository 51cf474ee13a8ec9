import type { ReactNode } from 'react';
import { Segments } from '@/components/ui/segments';
import { withQuery } from '@/lib/requests/with-query';
import type { DeskFilters } from '@/lib/shifts/desk/filters';
import type { GridView } from '@/lib/shifts/grid/grid';

type View = GridView | 'week' | undefined;

/** Each view is handed those of the filters that it has. */
export function ViewSwitch({ current, filters }: { current: View; filters: DeskFilters }): ReactNode {
  const { from, region } = filters;

  const linkTo = (view: View): string =>
    withQuery(
      '/admin/shifts',
      view === 'doctors' || view === 'hospitals'
        ? { view, from, region }
        : { ...filters, from: from ?? '', view },
    );

  return (
    <Segments
      label="View"
      current={linkTo(current)}
      links={[
        { href: linkTo(undefined), label: 'Table' },
        { href: linkTo('week'), label: 'Week' },
        { href: linkTo('doctors'), label: 'Doctors' },
        { href: linkTo('hospitals'), label: 'Hospitals' },
      ]}
    />
  );
}
