import type { ReactNode } from 'react';
import { Badge } from '@/components/ui/badge';
import { Card } from '@/components/ui/card';
import { classes } from '@/components/ui/classes';
import { Notice } from '@/components/ui/notice';
import type { Counts } from '@/lib/imports/preview';
import type { Previewed } from '@/lib/imports/preview-import';
import { countOf } from '@/lib/words';
import type { Importing } from '../use-import';
import { ApplyBar } from './apply-bar';
import { PreviewNotes } from './preview-notes';
import { RowList } from './row-list';
import { WrongRowsButton } from './wrong-rows-button';

interface Props {
  fileName: string;
  previewed: Previewed;
  importing: Importing;
}

export function PreviewCard({ fileName, previewed, importing }: Props): ReactNode {
  const { preview, wrongRows } = previewed;
  const { counts, rows } = preview;

  const hasChanges = counts.new + counts.changed > 0;
  const isOutdated = importing.work?.step === 'previewing' || importing.trouble !== undefined;
  const isUnsaved = (hasChanges || counts.unchanged === 0) && !importing.work && !importing.trouble;

  return (
    <Card title="Preview" aside={isUnsaved && <Badge tone="info">Nothing has been saved yet</Badge>}>
      <div
        inert={isOutdated}
        className={classes('flex flex-col gap-4 transition', isOutdated && 'opacity-50')}
      >
        {wrongRows && (
          <Notice tone="danger">
            <div className="flex flex-wrap items-center justify-between gap-x-4 gap-y-2 sm:-my-1.5">
              <p className="min-w-0 flex-1 basis-64">{describeWrong(counts)}</p>
              <WrongRowsButton fileName={fileName} csv={wrongRows} />
            </div>
          </Notice>
        )}
        {!hasChanges && counts.wrong === 0 && (
          <Notice tone="good">There is nothing to import. Locum has all of this already.</Notice>
        )}
        <PreviewNotes preview={preview} />
        <RowList rows={rows} />
      </div>

      {hasChanges && <ApplyBar counts={counts} importing={importing} />}
    </Card>
  );
}

function describeWrong({ wrong, new: added, changed }: Counts): string {
  const [verb, pronoun] = wrong === 1 ? ['is', 'it'] : ['are', 'them'];
  const otherwise = added + changed > 0 ? `, or leave ${pronoun} out` : '';

  return `${countOf(wrong, 'row')} ${verb} wrong. Fix ${pronoun} and bring the file again${otherwise}.`;
}
