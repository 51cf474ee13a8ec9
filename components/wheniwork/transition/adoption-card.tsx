import type { ReactNode } from 'react';
import type { Series } from '@/components/ui/bar-chart';
import { BarChart } from '@/components/ui/bar-chart';
import { Card } from '@/components/ui/card';
import { PageLinks } from '@/components/ui/page-links';
import { Cell, NumberCell, Table } from '@/components/ui/table';
import { TextLink } from '@/components/ui/text-link';
import { takePage } from '@/lib/paging';
import { dayWords } from '@/lib/time/words';
import type { Adoption, Use } from '@/lib/wheniwork/transition/adoption';
import { ADOPTION_DAYS, LATELY_DAYS } from '@/lib/wheniwork/transition/adoption';
import { countOf } from '@/lib/words';

const SERIES: Series[] = [
  { name: 'Locum', colour: 'accent' },
  { name: 'When I Work', colour: 'info' },
];

const PAGE_SIZE = 25;

interface Props {
  adoption: Adoption;
  /** Of the list of doctors, if one was asked for. */
  pageNumber?: number;
}

export function AdoptionCard({ adoption: { days, holdouts }, pageNumber }: Props): ReactNode {
  const { rows, page } = takePage(holdouts, pageNumber, PAGE_SIZE);
  const today = days.at(-1)?.day ?? '';

  function chart(use: Use, name: string): ReactNode {
    const [locum = 0, wiw = 0] = [0, 1].map((side) =>
      days.reduce((sum, day) => sum + (day[use][side] ?? 0), 0),
    );
    const share = locum + wiw > 0 ? `${Math.floor((100 * locum) / (locum + wiw))}% made in Locum` : 'none';

    return (
      <BarChart
        isTall
        title={`${name} in ${ADOPTION_DAYS} days: ${share}`}
        series={SERIES}
        bars={days.map((day) => ({ key: day.day, label: dayWords(day.day, today), values: day[use] }))}
      />
    );
  }

  return (
    <Card title="Who uses which app">
      {chart('take', 'Takes')}
      {chart('punch', 'Punches')}

      <details open={holdouts.length <= 10 || pageNumber !== undefined}>
        <summary className="w-fit py-1 font-medium text-sm">{`${countOf(holdouts.length, 'doctor')} used When I Work in the last ${LATELY_DAYS} days`}</summary>

        {holdouts.length > 0 && (
          <Table label="Doctors who still use When I Work" columns={['Doctor', '>Takes', '>Punches']}>
            {rows.map(({ id, name, takes, punches }) => (
              <tr key={id}>
                <Cell>
                  <TextLink href={`/admin/people/${id}`}>{name}</TextLink>
                </Cell>
                <NumberCell>{takes}</NumberCell>
                <NumberCell>{punches}</NumberCell>
              </tr>
            ))}
          </Table>
        )}

        <PageLinks
          label="Doctors"
          page={page}
          linkTo={(number) => `/admin/transition?doctors=${number}`}
          staysInPlace
        />
      </details>
    </Card>
  );
}
