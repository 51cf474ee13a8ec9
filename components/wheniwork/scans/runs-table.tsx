import { Fragment, type ReactNode } from 'react';
import { Badge } from '@/components/ui/badge';
import { Cell, NumberCell, Table } from '@/components/ui/table';
import { momentWords } from '@/lib/time/words';
import { labelOf } from '@/lib/wheniwork/mirror/catalogue';
import { SCAN_WORDS } from '@/lib/wheniwork/scans/kinds';
import type { ScanRun, Skip } from '@/lib/wheniwork/scans/runs';
import { durationOf, durationWords, RUN_STATES } from './run-words';

export interface RunReport extends ScanRun {
  skipped: number;
  /** The first few. */
  skips: Skip[];
}

const COLUMNS = [
  'Scan',
  'Started',
  'Result',
  '>Took',
  '>Requests',
  '>Read',
  '>Created',
  '>Updated',
  '>Deleted',
  '>Skipped',
];
const COUNTS = ['requests', 'seen', 'created', 'updated', 'deleted', 'skipped'] as const;

export function RunsTable({ runs, zone }: { runs: RunReport[]; zone: string }): ReactNode {
  if (runs.length === 0) return <p className="text-muted text-sm">No scan has run yet.</p>;

  return (
    <Table label="Scan runs" columns={COLUMNS}>
      {runs.map((run) => (
        <Fragment key={run.id}>
          <tr>
            <Cell>{SCAN_WORDS[run.kind].name}</Cell>
            <Cell>{momentWords(run.started_at, zone)}</Cell>
            <Cell>
              <Badge tone={RUN_STATES[run.state].tone}>{RUN_STATES[run.state].word}</Badge>
            </Cell>
            <NumberCell>{durationWords(durationOf(run))}</NumberCell>
            {COUNTS.map((count) => (
              <NumberCell key={count}>{run[count]}</NumberCell>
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
    </Table>
  );
}

function skipWords({ table_name, record_id, reason }: Skip): string {
  return `Skipped ${record_id ? `number ${record_id} of the ` : ''}${labelOf(table_name)}. ${reason}`;
}
