import type { ReactNode } from 'react';

interface Props {
  /** What the empty choice is called, if there is one. */
  none?: string;
  of: readonly { id: number | string; name: string }[];
}

export function Options({ none, of }: Props): ReactNode {
  return (
    <>
      {none && <option value="">{none}</option>}
      {of.map(({ id, name }) => (
        <option key={id} value={id}>
          {name}
        </option>
      ))}
    </>
  );
}

/** For a list that is written as values and their names. */
export function toChoices(names: Record<string, string | { name: string }>): Props['of'] {
  return Object.entries(names).map(([id, name]) => ({
    id,
    name: typeof name === 'string' ? name : name.name,
  }));
}

/** The active records, and those that are already chosen. */
export function filterActive<T extends { id: number; is_active: boolean }>(
  records: T[],
  ...chosen: (number | null | undefined)[]
): T[] {
  return records.filter((record) => record.is_active || chosen.includes(record.id));
}
