import type { ComponentProps, ReactNode } from 'react';
import { classes } from './classes';

interface Props {
  label: string;
  /** A heading that starts with ">" is for numbers, and lines up on the right. */
  columns: ReactNode[];
  children: ReactNode;
}

/** Scrolls sideways within its own box where the screen is too narrow for it. */
export function Table({ label, columns, children }: Props): ReactNode {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a box that scrolls must be reachable by keyboard
    <section aria-label={label} tabIndex={0} className="relative -mx-2 overflow-x-auto">
      <table className="w-full text-left text-sm">
        <thead>
          <tr className="text-muted text-xs">{columns.map(renderHeading)}</tr>
        </thead>
        <tbody className="[&>tr]:border-line [&>tr]:border-t">{children}</tbody>
      </table>
    </section>
  );
}

function renderHeading(column: ReactNode, place: number): ReactNode {
  const isNumeric = typeof column === 'string' && column.startsWith('>');

  return (
    <th
      key={place}
      scope="col"
      className={classes('whitespace-nowrap px-2 pb-2 font-medium', isNumeric && 'text-right')}
    >
      {isNumeric ? column.slice(1) : column}
    </th>
  );
}

export function Cell({ className, ...props }: ComponentProps<'td'>): ReactNode {
  return <td className={classes('px-2 py-2', className ?? 'whitespace-nowrap')} {...props} />;
}

export function NumberCell({ children }: { children: ReactNode }): ReactNode {
  return (
    <Cell className="whitespace-nowrap text-right tabular-nums">
      {typeof children === 'number' ? children.toLocaleString('en-US') : children}
    </Cell>
  );
}

export function TextTable({
  label,
  columns,
  rows,
}: Omit<Props, 'children'> & { rows: string[][] }): ReactNode {
  return (
    <Table label={label} columns={columns}>
      {rows.map((cells, row) => (
        <tr key={row}>
          {columns.map((column, place) => (
            <Cell key={String(column)} className="wrap-anywhere whitespace-pre-line align-top">
              {cells[place] || 'None'}
            </Cell>
          ))}
        </tr>
      ))}
    </Table>
  );
}
