import type { ComponentProps, ReactNode } from 'react';
import { classes } from './classes';
import { AllRowsChoice } from './row-choice';
import { Cell, Table } from './table';

const STACKED = classes(
  '@max-4xl:[&_:is(table,thead,tbody)]:block @max-4xl:[&_tr]:flex @max-4xl:[&_tr]:flex-wrap',
  '@max-4xl:[&_th:not(:has(input))]:hidden @max-4xl:[&_th]:ml-auto @max-4xl:[&_th]:p-0',
  '@max-4xl:[&_tbody_tr]:relative @max-4xl:[&_tbody_tr]:gap-x-5 @max-4xl:[&_tbody_tr]:gap-y-1.5',
  '@max-4xl:[&_tbody_tr]:px-2 @max-4xl:[&_tbody_tr]:py-3',
  '@max-4xl:[&_td:empty]:hidden @max-4xl:[&_td]:p-0 @max-4xl:[&_td]:min-w-0',
  // With no heading left to show, the first card needs no rule above it.
  '@max-4xl:[&_thead:not(:has(input))+tbody>:first-child]:border-t-0',
  '@max-4xl:[&_thead:not(:has(input))+tbody>:first-child]:pt-0',
  // The figures' look is here, once, and not in each of a page's hundreds of cells.
  '**:data-label:tabular-nums @4xl:**:data-label:text-right',
  '**:data-label:before:block **:data-label:before:text-muted **:data-label:before:text-xs',
  '@max-4xl:**:data-label:before:content-[attr(data-label)]',
);

/** In a narrow box each row becomes a card. Only the layout changes, so no form or tick is in the page twice. */
export function StackedTable(props: ComponentProps<typeof Table>): ReactNode {
  return (
    <div className="@container">
      <div className={STACKED}>
        <Table {...props} />
      </div>
    </div>
  );
}

/** The heading of the ticks. Give it a key that changes with the rows. */
export function AllRowsHeading({ form }: { form: string }): ReactNode {
  return (
    <span className="flex items-center">
      <span aria-hidden className="@4xl:hidden">
        All rows
      </span>
      <AllRowsChoice form={form} />
    </span>
  );
}

/** A card has no column headings, so there the figure carries its own. */
export function FigureCell({ label, children }: { label: string; children: ReactNode }): ReactNode {
  return <Cell data-label={label}>{children}</Cell>;
}
