import type { ReactNode } from 'react';
import { Chip, ChipGroup } from '@/components/ui/choice';

interface Props<T extends string> {
  label: string;
  name: string;
  /** Each value, with its words. */
  choices: Record<T, string>;
  value: T;
  onChange(value: NoInfer<T>): void;
}

/** One of a few, as a row of chips. */
export function ChipChoice<T extends string>({ label, name, choices, value, onChange }: Props<T>): ReactNode {
  return (
    <ChipGroup label={label}>
      {(Object.keys(choices) as T[]).map((choice) => (
        <Chip
          key={choice}
          type="radio"
          name={name}
          value={choice}
          label={choices[choice]}
          checked={choice === value}
          onChange={() => onChange(choice)}
        />
      ))}
    </ChipGroup>
  );
}
