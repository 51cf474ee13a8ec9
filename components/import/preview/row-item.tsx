import { CircleAlert, type LucideIcon, Pencil, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { Badge } from '@/components/ui/badge';
import { classes } from '@/components/ui/classes';
import type { Tone } from '@/components/ui/tones';
import { type Outcome, type PreviewRow, problemWords, rowWords } from '@/lib/imports/preview';
import { FILTER_LABELS } from './row-filters';

const TONES: Record<Outcome, Tone> = { new: 'good', changed: 'info', unchanged: 'neutral', wrong: 'danger' };

export function RowItem({ row }: { row: PreviewRow }): ReactNode {
  const { outcome, words, details, changes, warnings, problems } = row;

  return (
    <li className="wrap-anywhere grid gap-x-4 gap-y-1 py-3 text-sm sm:grid-cols-[11rem_minmax(0,1fr)]">
      <div className="flex items-baseline justify-between gap-2 self-start">
        <span className="text-muted tabular-nums">{rowWords(row)}</span>
        <span className="shrink-0 sm:w-24">
          <Badge tone={TONES[outcome]}>{FILTER_LABELS[outcome]}</Badge>
        </span>
      </div>

      <div className="flex min-w-0 flex-col gap-1">
        {(words || details.length > 0) && (
          <div>
            <p className="font-medium">{words}</p>
            <p className="text-muted">{details.join(' · ')}</p>
          </div>
        )}
        <Remarks
          label="Problem"
          icon={CircleAlert}
          color="text-danger"
          sentences={problems.map(problemWords)}
        />
        <Remarks label="Change" icon={Pencil} color="text-info" sentences={changes} />
        <Remarks label="Warning" icon={TriangleAlert} color="text-warning" sentences={warnings} />
      </div>
    </li>
  );
}

interface RemarksProps {
  label: string;
  icon: LucideIcon;
  color: string;
  sentences: string[];
}

function Remarks({ label, icon: Icon, color, sentences }: RemarksProps): ReactNode {
  return sentences.map((sentence, place) => (
    <p key={place} className={classes('flex gap-2', color)}>
      <Icon aria-label={label} className="h-lh w-4 shrink-0" />
      <span className="min-w-0">{sentence}</span>
    </p>
  ));
}
