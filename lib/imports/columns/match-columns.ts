import { columnLetters, type SheetRow } from '@/lib/spreadsheets/sheet';
import type { Layout } from '../kind';
import { nameKey } from '../names/keys';
import type { Mapping } from '../preview';
import { PROBLEM_HEADING } from '../wrong-rows';
import type { FieldSpec } from './field-spec';
import { findUnit, withoutRemark } from './remarks';
import type { Column } from './table';

const WAGES =
  /\b((base|day|hourly|pay)?(wages?|rates?|pay)|salar(y|ies)|costs?|compensation|earnings|fees?|price|bonus(es)?|stipend|hourly|per (diem|hour)|usd)\d*\b|\$/i;

const LONGEST_HEADING = 100;
const LONGEST_EXAMPLE = 60;

/** How many of a column's values say what it holds. */
const SAMPLED = 200;

interface Candidate {
  field: string;
  spec: FieldSpec;
  /** Of the heading among the field's. Of two columns for one field, the lower is read. */
  rank: number;
}

/** Returns the function that lists the fields which a heading may stand for. */
export function indexHeadings({ fields }: Layout): (heading: string) => Candidate[] {
  const index = new Map<string, Candidate[]>();

  for (const [field, spec] of Object.entries(fields)) {
    if (!spec) continue;

    for (const [rank, heading] of [spec.label, ...(spec.headings ?? [])].entries()) {
      index.set(headingKey(heading), [...(index.get(headingKey(heading)) ?? []), { field, spec, rank }]);
    }
  }

  return (cell) => {
    const heading = cell.slice(0, LONGEST_HEADING);
    const bare = withoutRemark(heading);
    const readings = bare === heading ? [heading] : [heading, `${bare} ${findUnit(heading) ?? ''}`, bare];

    return readings.map((reading) => index.get(headingKey(reading))).find(Boolean) ?? [];
  };
}

/** Says what each column is used for. The user's choices come first, then the usual names. Empty, unnamed ones go. */
export function matchColumns(
  layout: Layout,
  headings: string[],
  rows: SheetRow[],
  mapping: Mapping,
): Column[] {
  const listCandidates = indexHeadings(layout);
  const ignored = new Set([...layout.ignored, PROBLEM_HEADING].map(headingKey));
  const samples = sampleColumns(rows);

  const width = Math.max(headings.length, samples.length);
  const ranks = new Map<Column, number>();

  const columns = nameColumns(headings, width).flatMap((named): Column[] => {
    const { index, heading, name } = named;
    const values = samples[index] ?? [];
    if (!heading && values.length === 0) return [];

    const usual = listCandidates(heading).find(({ spec }) => spec.fits?.(values, heading) ?? true);
    if (!usual && isWages(heading)) return [{ ...named, use: 'wages', example: '' }];

    const example = (values[0] ?? '').slice(0, LONGEST_EXAMPLE).toWellFormed();
    const isChosen = Object.hasOwn(mapping, name);
    const field = isChosen ? mapping[name] : usual?.field;
    const spec = field && Object.hasOwn(layout.fields, field) ? layout.fields[field] : undefined;

    if (!spec) {
      const isUseless = ignored.has(headingKey(heading)) || values.length === 0;

      return [{ ...named, example, use: isChosen ? 'left out' : isUseless ? 'ignored' : 'unknown' }];
    }

    const column: Column = { ...named, example, use: 'read', field, spec };
    const rank = spec.rank?.(heading, headings) ?? usual?.rank ?? 0;
    ranks.set(column, isChosen ? -1 : values.length === 0 ? Number.MAX_VALUE : rank);

    return [column];
  });

  const lowest = new Map<string | undefined, number>();
  for (const [{ field }, rank] of ranks) lowest.set(field, Math.min(rank, lowest.get(field) ?? rank));

  // Two of the same rank both stay, for `findObstacle` to ask about.
  const isOutranked = (column: Column): boolean => ranks.get(column) !== lowest.get(column.field);

  return columns.map((column) =>
    isOutranked(column)
      ? { ...column, field: undefined, spec: undefined, use: column.example ? 'unknown' : 'ignored' }
      : column,
  );
}

function isWages(heading: string): boolean {
  return WAGES.test(heading.replace(/([a-z])([A-Z])/g, '$1 $2').replaceAll('_', ' '));
}

export function headingKey(heading: string): string {
  return heading && nameKey(heading.slice(0, LONGEST_HEADING).replaceAll('#', ' number'));
}

function nameColumns(headings: string[], width: number): Pick<Column, 'index' | 'heading' | 'name'>[] {
  const seen = new Map<string, number>();

  return Array.from({ length: width }, (_, index) => {
    const heading = (headings[index] ?? '').replace(/\s+/g, ' ').slice(0, LONGEST_HEADING).toWellFormed();
    const count = (seen.get(heading) ?? 0) + 1;
    seen.set(heading, count);

    const name = heading ? (count > 1 ? `${heading} (${count})` : heading) : `Column ${columnLetters(index)}`;

    return { index, heading, name };
  });
}

function sampleColumns(rows: SheetRow[]): (string[] | undefined)[] {
  const samples: (string[] | undefined)[] = [];

  for (const { cells } of rows) {
    for (let index = 0; index < cells.length; index += 1) {
      const cell = cells[index];
      if (!cell) continue;

      const values = samples[index] ?? [];
      if (values.length < SAMPLED) values.push(cell);
      samples[index] = values;
    }
  }

  return samples;
}
