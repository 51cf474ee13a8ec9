import type { ReactNode } from 'react';
import { Badge } from '@/components/ui/badge';
import { Card } from '@/components/ui/card';
import type { Tone } from '@/components/ui/tones';

const SHOWN = 5;
const MOST_UNFOLDED = 40;

interface Props<Item> {
  title: string;
  items: Item[];
  /** Of the count, when there is anything to count. */
  tone?: Tone;
  /** What to say when there is nothing. Without it, the whole list is then left out. */
  none?: string;
  footnote?: ReactNode;
  children(item: Item): ReactNode;
}

/** One of Today's lists: its first rows, and more on a press. */
export function DayList<Item>({ title, items, tone, none, footnote, children }: Props<Item>): ReactNode {
  if (items.length === 0 && !none) return null;

  const rows = (from: number, to: number): ReactNode => (
    <ul className="divide-y divide-line">{items.slice(from, to).map(children)}</ul>
  );

  return (
    <Card
      title={title}
      aside={items.length > 0 && <Badge tone={tone}>{items.length.toLocaleString('en-US')}</Badge>}
    >
      {items.length === 0 ? (
        <p className="text-muted text-sm">{none}</p>
      ) : (
        <div className="-my-2">
          {rows(0, SHOWN)}

          {items.length > SHOWN && (
            <details className="border-line border-t">
              <summary className="py-2.5 font-medium text-accent text-sm">{`${items.length - SHOWN} more`}</summary>
              {rows(SHOWN, MOST_UNFOLDED)}
              {items.length > MOST_UNFOLDED && (
                <p className="py-2 text-muted text-xs">{`Search above to find the other ${items.length - MOST_UNFOLDED}.`}</p>
              )}
            </details>
          )}
        </div>
      )}
      {footnote && <p className="text-muted text-xs">{footnote}</p>}
    </Card>
  );
}

interface RowProps {
  /** A name, with any badges. */
  heading: ReactNode;
  lines: ReactNode[];
  /** What can be done about it. */
  children?: ReactNode;
}

export function DayRow({ heading, lines, children }: RowProps): ReactNode {
  return (
    <li className="flex flex-wrap items-center gap-x-3 gap-y-1.5 py-2.5 text-sm">
      <div className="wrap-anywhere min-w-0 flex-1 basis-56">
        <div className="flex flex-wrap items-center gap-x-2 gap-y-0.5">{heading}</div>
        {lines.filter(Boolean).map((line, place) => (
          <p key={place} className="text-muted">
            {line}
          </p>
        ))}
      </div>
      <div className="flex flex-wrap items-center gap-2 empty:hidden">{children}</div>
    </li>
  );
}
