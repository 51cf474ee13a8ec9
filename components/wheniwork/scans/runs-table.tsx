import { Fragment, type ReactNode } from 'react';
import { Badge } from '@/components/ui/badge';
import { FigureCell, StackedTable } from '@/components/ui/stacked-table';
import { Cell } from '@/components/ui/table';
import { momentWords } from '@/lib/time/words';
import { getEntityLabel } from '@/lib/wheniwork/mirror/catalogue';
import { SCAN_WORDS } from '@/lib/wheniwork/scans/kinds';
import type { ScanRun, Skip } from '@/lib/wheniwork/scans/runs';
import { durationOf, durationWords, RUN_STATES } from './run-words';

export interface RunReport extends ScanRun {
  skipped: number;
  /** The first few. */
  skips: Skip[];
}

const COUNTS = [
  ['requests', 'Requests'],
  ['seen', 'Read'],
  ['created', 'Created'],
  ['updated', 'Updated'],
  ['deleted', 'Deleted'],
  ['skipped', 'Skipped'],
] as const;

const COLUMNS = ['Scan', 'Started', 'Result', '>Took', ...COUNTS.map(([, label]) => `>${label}`)];

export function RunsTable({ runs, zone }: { runs: RunReport[]; zone: string }): ReactNode {
  if (runs.length === 0) return <p className="text-muted text-sm">No scan has run yet.</p>;

  return (
    <StackedTable label="Scan runs" columns={COLUMNS}>
      {runs.map((run) => (
        <Fragment key={run.id}>
          <tr>
            <Cell className="whitespace-nowrap @max-4xl:w-1/2 @max-4xl:font-medium">
              {SCAN_WORDS[run.kind].name}
            </Cell>
            <Cell className="whitespace-nowrap @max-4xl:order-first @max-4xl:w-full @max-4xl:text-muted">
              {momentWords(run.started_at, zone)}
            </Cell>
            <Cell className="@max-4xl:basis-2/5 @max-4xl:grow @max-4xl:text-right">
              <Badge tone={RUN_STATES[run.state].tone}>{RUN_STATES[run.state].word}</Badge>
            </Cell>
            <FigureCell label="Took">{durationWords(durationOf(run))}</FigureCell>
            {COUNTS.map(([count, label]) => (
              <FigureCell key={count} label={label}>
                {run[count].toLocaleString('en-US')}
              </FigureCell>
            ))}
          </tr>

          {(run.error || run.skipped > 0) && (
            <tr className="border-t-0!">
              <Cell colSpan={COLUMNS.length} className="pt-0 text-xs">
                <p className="text-danger">{run.error}</p>
                {run.skips.map(skipWords).map((words) => (
                  <p key={words} className="text-warning">
                    {words}
                  </p>
                ))}
                {run.skipped > run.skips.length && (
                  <p className="text-warning">and {run.skipped - run.skips.length} more</p>
                )}
              </Cell>
            </tr>
          )}
        </Fragment>
      ))}
    </StackedTable>
  );
}

function skipWords({ table_name, record_id, reason }: Skip): string {
  return `Skipped ${record_id ? `number ${record_id} of the ` : ''}${getEntityLabel(table_name)}. ${reason}`;
}
