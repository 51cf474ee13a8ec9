import { ClipboardPaste, Download, FileUp } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Button, ButtonAnchor } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { classes } from '@/components/ui/classes';
import { LARGEST_FILE, MOST_ROWS } from '@/lib/spreadsheets/sheet';
import { countOf } from '@/lib/words';
import { FileButton } from './file-button';
import { PasteForm } from './paste-form';
import { usePasting } from './use-pasting';

interface Props {
  /** "hospitals" */
  noun: string;
  advice: string;
  template: string;
  isDragging: boolean;
  onChoose(source: File | string): void;
}

export function FilePicker({ noun, advice, template, isDragging, onChoose }: Props): ReactNode {
  const [isPasting, setPasting] = useState(false);
  usePasting(onChoose);

  return (
    <Card>
      {isPasting ? (
        <PasteForm onPaste={onChoose} onCancel={() => setPasting(false)} />
      ) : (
        <div
          className={classes(
            'flex flex-col items-center gap-4 rounded-control border-2 border-dashed px-4 py-8 text-center transition sm:py-12',
            isDragging ? 'border-accent bg-accent-soft' : 'border-edge/40',
          )}
        >
          <span className="grid size-14 place-items-center rounded-full bg-accent-soft text-accent">
            <FileUp aria-hidden className="size-6" />
          </span>
          <div className="max-w-full">
            <h2 className="font-semibold text-lg">
              <span className="pointer-coarse:hidden">{`Drop a spreadsheet of ${noun} here`}</span>
              <span className="not-pointer-coarse:hidden">{`Bring a spreadsheet of ${noun}`}</span>
            </h2>
            <p className="text-balance text-muted text-sm">
              {`CSV or Excel (.xlsx), up to ${countOf(MOST_ROWS, 'row')} and ${LARGEST_FILE / 1_000_000}\u00a0MB`}
            </p>
          </div>
          <div className="flex max-w-full flex-wrap justify-center gap-2">
            <FileButton onFile={onChoose}>Choose a file</FileButton>
            <Button variant="secondary" onClick={() => setPasting(true)}>
              <ClipboardPaste aria-hidden />
              Paste cells
            </Button>
          </div>
        </div>
      )}

      <div className="flex flex-wrap items-center justify-between gap-x-4 gap-y-1">
        <p className="min-w-0 flex-1 basis-72 text-muted text-sm">{`${advice} Columns can be in any order.`}</p>
        <ButtonAnchor href={template} download variant="quiet" size="small" className="-mx-3">
          <Download aria-hidden />
          Download the template
        </ButtonAnchor>
      </div>
    </Card>
  );
}
