import type { ReactNode } from 'react';
import { Badge } from '@/components/ui/badge';
import { TextLink } from '@/components/ui/text-link';
import type { Tone } from '@/components/ui/tones';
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

interface Props {
  /** Newest first. */
  rows: Told[];
  /** Where its further rows are, if it has more. */
  rest?: string;
  showsAll: boolean;
  showsTopic: boolean;
}

/** The rows of one action or one scan. Those that only repeat the others are folded away. */
export function Act({ rows, rest, showsAll, showsTopic }: Props): ReactNode {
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

      {folded.length > 0 && (
        <details>
          <summary className="w-fit py-1 text-muted text-xs">{countOf(folded.length, 'more row')}</summary>
          <div className="flex flex-col gap-1 border-line border-l-2 pl-3">
            {folded.map((row) => (
              <ToldRow key={row.id} row={row} showsTopic={showsTopic} />
            ))}
          </div>
        </details>
      )}

      {rest && (
        <TextLink href={rest} className="w-fit text-xs">
          See all of its rows
        </TextLink>
      )}
    </li>
  );
}
