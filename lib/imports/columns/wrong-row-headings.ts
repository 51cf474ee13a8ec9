// The file of wrong rows must be read as its source was, without the user's mapping.
import { groupBy } from '@/lib/records';
import type { Layout } from '../kind';
import type { Mapping } from '../preview';
import { indexHeadings } from './match-columns';
import { findUnit, findZone, getRemark, saysDayFirst } from './remarks';
import type { Column, Table } from './table';

/** The heading of each column in that file. A column that must stay unread has none, and is not written. */
export function chooseWrongRowHeadings(
  tables: Table[],
  layout: Layout,
  mapping: Mapping,
): Map<Column, string> {
  const listCandidates = indexHeadings(layout);
  const read = tables.flatMap(({ byField }) => [...byField.values()]);

  const isUnusual = ({ name, heading }: Column): boolean => Object.hasOwn(mapping, name) || name !== heading;
  const relabeled = new Set(
    [...groupBy(read, ({ field }) => field)]
      .filter(([, columns]) => columns.some((one) => isUnusual(one) || one.name !== columns[0]?.name))
      .map(([field]) => field),
  );

  const headings = new Map<Column, string>();

  for (const { columns, byField } of tables) {
    for (const column of columns) {
      const { field, use, name, heading } = column;
      if (use === 'wages' || use === 'left out') continue;

      if (field && byField.get(field) === column)
        headings.set(column, relabeled.has(field) ? writeLabel(column) : name);
      else if (!listCandidates(heading).some((rival) => relabeled.has(rival.field)))
        headings.set(column, name);
    }
  }

  return headings;
}

function writeLabel({ name, heading, spec }: Column): string {
  const label = spec?.relabel?.(heading, spec.label) ?? spec?.label ?? name;
  const isRemarkRead = findUnit(heading) || findZone(heading) || saysDayFirst(heading);

  return isRemarkRead ? `${label} (${getRemark(heading)})` : label;
}
