import type { ReactNode } from 'react';
import { Badge } from '@/components/ui/badge';
import { BarChart } from '@/components/ui/bar-chart';
import { Card } from '@/components/ui/card';
import { ActionButton } from '@/components/ui/forms/action-button';
import type { FormAction } from '@/components/ui/forms/action-form';
import { PageLinks } from '@/components/ui/page-links';
import { TextLink } from '@/components/ui/text-link';
import type { Paged } from '@/lib/paging';
import { DAY } from '@/lib/time/spans';
import { agoWords, momentWords } from '@/lib/time/words';
import type { Parity, ToldDifference } from '@/lib/wheniwork/parity/report';
import { countOf } from '@/lib/words';

export const PARITY_RUNS_CHARTED = 30;

interface Props {
  parity: Parity;
  differences: Paged<ToldDifference>;
  zone: string;
  /** Missing when When I Work is not in use. */
  actions?: Record<'compareNow' | 'repair', FormAction>;
}

export function ParityCard({
  parity,
  differences: { rows: differences, page },
  zone,
  actions,
}: Props): ReactNode {
  const { runs, outstanding } = parity;
  const [latest] = runs;

  return (
    <Card
      title="Parity"
      aside={
        latest && (
          <Badge tone={outstanding > 0 ? 'warning' : 'good'}>
            {outstanding > 0 ? countOf(outstanding, 'difference') : 'Clean'}
          </Badge>
        )
      }
    >
      <div>
        <p className="font-semibold text-2xl tracking-tight">{headlineOf(parity)}</p>
        <p className="text-muted text-sm">
          {latest
            ? `${countOf(latest.compared, 'record')} compared ${agoWords(latest.ran_at, new Date())}.`
            : 'Every shift and time entry is compared with When I Work daily.'}
        </p>
      </div>

      {latest && (
        <BarChart
          title="Differences found by each run"
          series={[{ name: 'differences', colour: 'danger' }]}
          bars={runs
            .toReversed()
            .map((run) => ({ key: run.id, label: momentWords(run.ran_at, zone), values: [run.differences] }))}
          places={PARITY_RUNS_CHARTED}
        />
      )}

      <ul className="divide-y divide-line text-sm empty:hidden">
        {differences.map(({ id, subject, href, details }) => (
          <li key={id} className="flex items-start justify-between gap-3 py-2">
            <div className="wrap-anywhere min-w-0">
              <TextLink href={href}>{subject}</TextLink>
              <p className="whitespace-pre-line text-muted text-xs">{details.join('\n')}</p>
            </div>
            {actions && (
              <ActionButton action={actions.repair} values={{ differences: id }}>
                Repair
              </ActionButton>
            )}
          </li>
        ))}
      </ul>

      <PageLinks
        label="Differences"
        page={page}
        linkTo={(number) => `/admin/transition?differences=${number}`}
        staysInPlace
      />

      {differences.length > 0 && (
        <p className="text-muted text-xs">
          A repair takes When I Work's version, or sends it a record that it lacks.
          {outstanding > page.total && ' The next comparison lists the rest, once these are repaired.'}
        </p>
      )}

      {actions && (
        <div className="flex flex-wrap items-start gap-2">
          <ActionButton action={actions.compareNow}>Compare now</ActionButton>
          {differences.length > 1 && (
            <ActionButton
              action={actions.repair}
              values={{ differences: differences.map(({ id }) => id).join() }}
            >{`Repair these ${differences.length}`}</ActionButton>
          )}
        </div>
      )}
    </Card>
  );
}

function headlineOf({ runs, lastDifferenceAt }: Parity): string {
  if (!lastDifferenceAt) return runs.length > 0 ? 'No difference so far' : 'Not compared yet';

  return `${countOf(Math.floor((Date.now() - lastDifferenceAt.getTime()) / DAY), 'day')} since the last difference`;
}
