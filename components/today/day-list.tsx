import type { ReactNode } from 'react';
import { Badge } from '@/components/ui/badge';
import { ButtonLink } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { PageLinks } from '@/components/ui/page-links';
import type { Tone } from '@/components/ui/tones';
import type { DayListName, OpenedList } from '@/lib/office/day-lists';
import type { Page, Paged } from '@/lib/paging';
import { withQuery } from '@/lib/requests/with-query';

/** What Today's address says. */
export interface DayView {
  search: string;
  opened?: DayListName;
}

interface Props<Item> {
  title: string;
  name: DayListName;
  items: Paged<Item>;
  view: DayView;
  /** Of the count, when there is anything to count. */
  tone?: Tone;
  /** What to say when there is nothing. Without it, the whole list is then left out. */
  none?: string;
  footnote?: ReactNode;
  children(item: Item): ReactNode;
}

/** One of Today's lists: its first rows, and all of them in pages on a press. */
export function DayList<Item>(props: Props<Item>): ReactNode {
  const { title, name, items, view, tone, none, footnote, children } = props;
  const { total } = items.page;
  if (total === 0 && !none) return null;

  return (
    <Card title={title} aside={total > 0 && <Badge tone={tone}>{total.toLocaleString('en-US')}</Badge>}>
      {total === 0 ? (
        <p className="text-muted text-sm">{none}</p>
      ) : (
        <ul className="-my-2 divide-y divide-line">{items.rows.map(children)}</ul>
      )}
      <Rest title={title} name={name} page={items.page} view={view} />
      {footnote && <p className="text-muted text-xs">{footnote}</p>}
    </Card>
  );
}

function Rest({
  title,
  name,
  page,
  view,
}: {
  title: string;
  name: DayListName;
  page: Page;
  view: DayView;
}): ReactNode {
  const linkTo = (opened: OpenedList): string =>
    withQuery('/admin', { q: view.search || undefined, ...opened });

  const toggle = (words: string, opened: OpenedList): ReactNode => (
    <ButtonLink href={linkTo(opened)} prefetch={false} scroll={false} variant="quiet" size="small">
      {words}
    </ButtonLink>
  );

  const isOpened = name === view.opened;
  if (!isOpened && page.total <= page.size) return null;

  // The link keeps its place in the tree, and so the focus, when it is pressed.
  return (
    <>
      {isOpened && (
        <PageLinks
          label={title}
          page={page}
          linkTo={(number) => linkTo({ list: name, page: number })}
          staysInPlace
        />
      )}
      {isOpened
        ? toggle('Show fewer', {})
        : toggle(`${(page.total - page.size).toLocaleString('en-US')} more`, { list: name })}
    </>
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
