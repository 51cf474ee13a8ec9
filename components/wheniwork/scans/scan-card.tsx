import type { ReactNode } from 'react';
import { Badge } from '@/components/ui/badge';
import { BarChart, type Series } from '@/components/ui/bar-chart';
import { Card } from '@/components/ui/card';
import { ActionButton } from '@/components/ui/forms/action-button';
import type { FormAction } from '@/components/ui/forms/action-form';
import { MINUTE } from '@/lib/time/spans';
import { agoWords, lengthWords, momentWords } from '@/lib/time/words';
import type { Freshness } from '@/lib/wheniwork/scans/freshness';
import { SCAN_WORDS } from '@/lib/wheniwork/scans/kinds';
import type { ScanRun } from '@/lib/wheniwork/scans/runs';
import { countOf } from '@/lib/words';
import { durationOf, durationWords } from './run-words';

export const RUNS_CHARTED = 30;

const SERIES: Series[] = [
  { name: 'finished in', colour: 'accent' },
  { name: 'stopped after', colour: 'danger' },
];

interface Props {
  scan: Freshness;
  /** Newest first. */
  runs: ScanRun[];
  minutes: number;
  zone: string;
  scanNow: FormAction;
}

export function ScanCard({ scan, runs, minutes, zone, scanNow }: Props): ReactNode {
  const { name, about } = SCAN_WORDS[scan.kind];
  const running = runs.find((run) => run.state === 'running');

  const bars = runs
    .filter((run) => run !== running)
    .toReversed()
    .map((run) => ({
      key: run.id,
      label: momentWords(run.started_at, zone),
      values: run.error ? [0, durationOf(run)] : [durationOf(run), 0],
    }));

  return (
    <Card title={name} aside={badgeOf(scan, runs[0])}>
      <div className="flex-1">
        <p className="font-semibold text-2xl tracking-tight first-letter:uppercase">
          {scan.freshAt ? agoWords(scan.freshAt, new Date()) : 'Not yet'}
        </p>
        <p className="text-muted text-sm">{`${about}. Every ${intervalWords(minutes)}.`}</p>
      </div>

      <BarChart title="Durations" series={SERIES} bars={bars} places={RUNS_CHARTED} format={durationWords} />

      <div className="flex min-h-8 items-center">
        {running ? (
          <label className="flex w-full flex-col gap-1 text-muted text-xs">
            {`${countOf(running.seen, 'record')} read in ${countOf(running.requests, 'request')}`}
            <progress
              value={running.progress}
              className="h-2 w-full appearance-none overflow-hidden rounded-full bg-sunken [&::-moz-progress-bar]:bg-accent [&::-webkit-progress-bar]:bg-sunken [&::-webkit-progress-value]:bg-accent"
            />
          </label>
        ) : (
          <ActionButton action={scanNow} values={{ kind: scan.kind }}>
            Scan now
          </ActionButton>
        )}
      </div>
    </Card>
  );
}

function badgeOf({ isStale, freshAt }: Freshness, latest?: ScanRun): ReactNode {
  if (latest?.state === 'running') return <Badge tone="info">Running</Badge>;
  if (isStale) return <Badge tone="danger">Stale</Badge>;
  if (latest?.state === 'failed') return <Badge tone="warning">Last run failed</Badge>;

  return freshAt ? <Badge tone="good">Fresh</Badge> : <Badge>Waiting</Badge>;
}

function intervalWords(minutes: number): string {
  if (minutes === 1) return 'minute';

  return minutes === 60 ? 'hour' : lengthWords(minutes * MINUTE);
}
