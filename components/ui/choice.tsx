import type { ComponentProps, ReactNode } from 'react';

type ChoiceProps = { label: string } & ComponentProps<'input'>;

/** A row of chips under one label. */
export function ChipGroup({ label, children }: { label: string; children: ReactNode }): ReactNode {
  return (
    <fieldset className="min-w-0">
      <legend className="mb-1.5 font-medium text-sm">{label}</legend>
      <div className="flex flex-wrap gap-1">{children}</div>
    </fieldset>
  );
}

/** A checkbox or a radio button that looks like a button. */
export function Chip({ label, ...props }: ChoiceProps): ReactNode {
  return (
    <label className="relative grid min-h-11 flex-1 place-items-center whitespace-nowrap rounded-control bg-sunken px-1 font-medium text-sm outline-accent outline-offset-2 has-checked:bg-accent has-checked:text-on-accent has-disabled:opacity-60 has-focus-visible:outline-2">
      <input type="checkbox" className="absolute inset-0 size-full cursor-pointer opacity-0" {...props} />
      {label}
    </label>
  );
}

export function Checkbox({ label, hint, ...props }: ChoiceProps & { hint?: string }): ReactNode {
  return (
    <label className="flex min-h-11 cursor-pointer items-center gap-3 py-1 text-sm pointer-fine:min-h-9">
      <input type="checkbox" className="size-5 shrink-0" {...props} />
      <span className="min-w-0">
        <span className="font-medium">{label}</span>
        {hint && <span className="block text-muted text-xs">{hint}</span>}
      </span>
    </label>
  );
}
