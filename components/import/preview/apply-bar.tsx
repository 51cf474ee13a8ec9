import { type ReactNode, useState } from 'react';
import { Button } from '@/components/ui/button';
import { Checkbox } from '@/components/ui/choice';
import { useOnline } from '@/components/ui/use-online';
import type { Counts } from '@/lib/imports/preview';
import { countOf } from '@/lib/words';
import type { Importing } from '../use-import';
import { ProgressBar } from './progress-bar';

interface Props {
  counts: Counts;
  importing: Importing;
}

export function ApplyBar({ counts, importing: { work, trouble, apply } }: Props): ReactNode {
  const [leavesOutWrong, setLeavesOutWrong] = useState(false);
  const isOnline = useOnline();

  const total = counts.new + counts.changed;
  const canApply = isOnline && !work && !trouble && (counts.wrong === 0 || leavesOutWrong);

  return (
    <div
      // On a low screen, or with large text, it would cover the rows.
      className="bottom-tab-bar -mx-4 -mb-4 flex flex-wrap items-center justify-between gap-x-4 gap-y-1 rounded-b-card border-line border-t bg-surface px-4 py-3 sm:-mx-5 sm:-mb-5 sm:px-5 [@media(min-height:32em)]:sticky"
    >
      {work?.step === 'applying' ? (
        <ProgressBar {...work} />
      ) : (
        <>
          {counts.wrong > 0 ? (
            <Checkbox
              label={`Leave out ${counts.wrong === 1 ? 'the wrong row' : `the ${countOf(counts.wrong, 'wrong row')}`}`}
              checked={leavesOutWrong}
              onChange={({ target }) => setLeavesOutWrong(target.checked)}
            />
          ) : (
            <p className="text-muted text-sm max-sm:hidden">They are saved together, or not at all.</p>
          )}
          <Button disabled={!canApply} className="max-sm:w-full" onClick={() => apply(leavesOutWrong)}>
            {isOnline ? `Import ${countOf(total, 'row')}` : 'Waiting for a connection'}
          </Button>
        </>
      )}
    </div>
  );
}
