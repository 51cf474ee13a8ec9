import type { ReactNode } from 'react';

interface Props {
  isMonth: boolean;
  onChange(isMonth: boolean): void;
}

export function ViewSwitch({ isMonth, onChange }: Props): ReactNode {
  const option = (label: string, showsMonth: boolean): ReactNode => (
    <button
      type="button"
      aria-pressed={isMonth === showsMonth}
      onClick={() => isMonth !== showsMonth && onChange(showsMonth)}
      className="min-h-11 min-w-11 rounded-control border-2 border-transparent px-2 font-medium text-muted text-sm aria-pressed:border-sunken aria-pressed:bg-raised aria-pressed:font-semibold aria-pressed:text-ink"
    >
      {label}
    </button>
  );

  return (
    <fieldset aria-label="View" className="flex w-fit rounded-control bg-sunken">
      {option('List', false)}
      {option('Month', true)}
    </fieldset>
  );
}
