import { ClipboardPaste, FileSpreadsheet, X } from 'lucide-react';
import { type ReactNode, useEffect } from 'react';
import { Button } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { Spinner } from '@/components/ui/spinner';
import { countOf } from '@/lib/words';
import { useFocusOnMount } from '../use-focus-on-mount';
import type { Importing } from '../use-import';
import { type ChosenFile, sizeWords } from './chosen-file';
import { FileButton } from './file-button';

interface Props {
  file: ChosenFile;
  importing: Importing;
  isDragging: boolean;
  children?: ReactNode;
}

export function FileCard({ file, importing, isDragging, children }: Props): ReactNode {
  const { work, previewed, choose, startOver } = importing;
  const heading = useFocusOnMount<HTMLHeadingElement>();

  // Leaves the screen to the preview when it comes.
  const hasPreview = previewed !== undefined;
  useEffect(() => {
    if (hasPreview) heading.current?.scrollIntoView({ block: 'start' });
  }, [hasPreview, heading]);

  const Icon = file.isPasted ? ClipboardPaste : FileSpreadsheet;
  const isApplying = work?.step === 'applying';

  return (
    <Card className={isDragging && !isApplying ? 'outline-dashed outline-2 outline-accent' : undefined}>
      <div className="flex flex-wrap items-center gap-3">
        <span className="grid size-11 shrink-0 place-items-center rounded-control bg-accent-soft text-accent">
          {work?.step === 'previewing' ? <Spinner /> : <Icon aria-hidden className="size-5" />}
        </span>
        <div className="min-w-0 flex-1 basis-56">
          <h2
            ref={heading}
            tabIndex={-1}
            className="wrap-anywhere -scroll-mt-26 line-clamp-2 font-semibold outline-none"
          >
            {file.name}
          </h2>
          <p role="status" className="text-muted text-sm">
            {describeState(file, importing)}
          </p>
        </div>
        <div className="flex max-w-full flex-wrap gap-2">
          <FileButton variant="secondary" size="small" disabled={isApplying} onFile={choose}>
            Choose another file
          </FileButton>
          <Button variant="secondary" size="small" disabled={isApplying} onClick={startOver}>
            <X aria-hidden />
            Start over
          </Button>
        </div>
      </div>
      {children}
    </Card>
  );
}

function describeState({ bytes }: ChosenFile, { work, previewed }: Importing): string {
  if (work?.step === 'previewing')
    return work.isWaiting ? 'Waiting for other imports…' : 'Checking every row…';

  const count = previewed?.preview.rows.length;

  return count ? `${countOf(count, 'row')}, ${sizeWords(bytes)}` : sizeWords(bytes);
}
