import { CircleCheck } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import type { Applied } from '@/lib/imports/apply-import';
import { countOf } from '@/lib/words';
import { describeSaved } from './count-words';
import { WrongRowsButton } from './preview/wrong-rows-button';
import { useFocusOnMount } from './use-focus-on-mount';

/** What follows from an import, and the links that lead on. */
export interface NextSteps {
  sentence?: string;
  links: ReactNode;
}

interface Props {
  fileName: string;
  applied: Applied;
  wrongRows?: string;
  next: NextSteps;
  onStartOver(): void;
}

export function ResultCard({ fileName, applied, wrongRows, next, onStartOver }: Props): ReactNode {
  const { importId, counts } = applied;
  const heading = useFocusOnMount<HTMLHeadingElement>();

  return (
    <Card>
      <div className="flex animate-rise flex-col items-center gap-4 py-6 text-center sm:py-10">
        <span className="grid size-14 place-items-center rounded-full bg-accent-soft text-accent">
          <CircleCheck aria-hidden className="size-7" />
        </span>

        <div className="wrap-anywhere flex max-w-md flex-col gap-1 text-balance">
          <h2 ref={heading} tabIndex={-1} className="font-semibold text-lg outline-none">
            {importId
              ? `Imported ${countOf(counts.new + counts.changed, 'row')}`
              : 'Locum had all of this already'}
          </h2>
          <p className="text-muted text-sm">{`${fileName}: ${describeSaved(counts)}.`}</p>
          {importId && next.sentence && <p className="text-muted text-sm">{next.sentence}</p>}
        </div>

        <div className="flex max-w-full flex-wrap justify-center gap-2 *:max-sm:w-full">
          {next.links}
          {wrongRows && <WrongRowsButton size="normal" fileName={fileName} csv={wrongRows} />}
        </div>
        <Button variant="quiet" size="small" onClick={onStartOver}>
          Import another file
        </Button>
      </div>
    </Card>
  );
}
