import type { ReactNode } from 'react';
import { Badge } from '@/components/ui/badge';
import { TextLink } from '@/components/ui/text-link';
import type { Tone } from '@/components/ui/tones';
import type { ToldAct } from '@/lib/audit/acts';
import type { AuditOrigin } from '@/lib/audit/origins';
import type { Told } from '@/lib/audit/story';
import { countOf } from '@/lib/words';
import { ToldRow } from './told-row';

const SHOWN = 5;

const ORIGIN_BADGES: Record<AuditOrigin, { word: string; tone: Tone }> = {
  locum: { word: 'Locum', tone: 'good' },
  wiw: { word: 'When I Work', tone: 'info' },
  system: { word: 'System', tone: 'neutral' },
};

interface Props extends ToldAct {
  /** Where its further rows are, if it has more. */
  rest?: string;
  showsAll: boolean;
  showsTopic: boolean;
}

/** The rows of one action or one scan. Those that only repeat the others are folded away. */
export function Act({ rows, copies, rest, showsAll, showsTopic }: Props): ReactNode {
  const main = rows.filter((row) => !row.isEcho);
  const shown = showsAll ? rows : (main.length > 0 ? main : rows).slice(0, SHOWN);
  const folded = rows.filter((row) => !shown.includes(row));

  const [first] = shown;
  if (!first) return null;

  const { word, tone } = ORIGIN_BADGES[first.origin];
  const reason = rows.find((row) => row.reason)?.reason;

  return (
    <li className="flex flex-col gap-1 py-3 first:pt-0">
      <p className="flex flex-wrap items-center gap-2 text-muted text-xs">
        <Badge tone={tone}>{word}</Badge>
        {first.when}
      </p>

      {shown.map((row) => (
        <ToldRow key={row.id} row={row} showsTopic={showsTopic} />
      ))}
      {reason && <p className="wrap-anywhere text-sm">{`Reason: ${reason}`}</p>}

      <div className="flex flex-wrap gap-x-4 empty:hidden">
        <Fold summary={countOf(folded.length, 'more row')} rows={folded} showsTopic={showsTopic} />
        <Fold summary="When I Work's copy" rows={copies} showsTopic={showsTopic} />
      </div>

      {rest && (
        <TextLink href={rest} className="w-fit text-xs">
          See all of its rows
        </TextLink>
      )}
    </li>
  );
}

function Fold({
  summary,
  rows,
  showsTopic,
}: {
  summary: string;
  rows: Told[];
  showsTopic: boolean;
}): ReactNode {
  if (rows.length === 0) return null;

  return (
    <details className="open:w-full">
      <summary className="w-fit py-1 text-muted text-xs">{summary}</summary>
      <div className="flex flex-col gap-1 border-line border-l-2 pl-3">
        {rows.map((row) => (
          <ToldRow key={row.id} row={row} showsTopic={showsTopic} />
        ))}
      </div>
    </details>
  );
}
