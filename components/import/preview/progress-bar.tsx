import type { ReactNode } from 'react';
import { Spinner } from '@/components/ui/spinner';
import { countOf } from '@/lib/words';
import type { News } from '../file/send-file';

export function ProgressBar(news: News): ReactNode {
  const { progress } = news;
  const percent = progress ? Math.floor((100 * progress.done) / progress.total) : undefined;
  const words = describeProgress(news);

  return (
    <div className="flex min-h-11 w-full select-none flex-col justify-center gap-2 text-sm">
      <div className="flex flex-wrap items-center gap-x-2">
        <Spinner />
        <span className="min-w-0 flex-1 font-medium tabular-nums">{words}</span>
        {progress && <span className="text-muted max-sm:hidden">It carries on if you leave this page.</span>}
      </div>
      <div
        role="progressbar"
        aria-label="Importing"
        aria-valuenow={percent}
        aria-valuetext={words}
        className="h-2 overflow-hidden rounded-full bg-sunken"
      >
        <div
          className="h-full rounded-full bg-accent transition-[width]"
          style={{ width: `${percent ?? 0}%` }}
        />
      </div>
    </div>
  );
}

function describeProgress({ isWaiting, progress }: News): string {
  if (isWaiting) return 'Waiting for other imports…';
  if (!progress) return 'Checking the rows once more…';
  if (progress.done >= progress.total) return 'Finishing…';

  return `Saving ${progress.done.toLocaleString('en-US')} of ${countOf(progress.total, 'row')}…`;
}
