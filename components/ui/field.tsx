import { ChevronDown } from 'lucide-react';
import { type ComponentProps, type ReactNode, useId } from 'react';
import { classes } from './classes';

// Under 16 px, iOS zooms in on a field that has the focus.
export const CONTROL =
  'min-h-11 w-full min-w-0 rounded-control border border-edge/70 bg-surface px-3 text-base placeholder:text-muted ' +
  'disabled:bg-sunken disabled:text-muted pointer-fine:min-h-10 pointer-fine:text-sm';

interface Labelling {
  label: string;
  hint?: string;
}

export function Input({ label, hint, className, ...props }: Labelling & ComponentProps<'input'>): ReactNode {
  return (
    <Field label={label} hint={hint}>
      {(ids) => <input {...ids} className={classes(CONTROL, className)} {...props} />}
    </Field>
  );
}

export function TextArea({ label, hint, ...props }: Labelling & ComponentProps<'textarea'>): ReactNode {
  return (
    <Field label={label} hint={hint}>
      {(ids) => <textarea rows={2} {...ids} className={classes(CONTROL, 'py-2')} {...props} />}
    </Field>
  );
}

export function Select({ label, hint, ...props }: Labelling & ComponentProps<'select'>): ReactNode {
  return (
    <Field label={label} hint={hint}>
      {(ids) => (
        <div className="relative">
          <select {...ids} className={classes(CONTROL, 'appearance-none truncate pr-9')} {...props} />
          <ChevronDown
            aria-hidden
            className="pointer-events-none absolute inset-y-0 right-3 my-auto size-4 text-muted"
          />
        </div>
      )}
    </Field>
  );
}

type Control = (ids: { id: string; 'aria-describedby'?: string }) => ReactNode;

export function Field({ label, hint, children }: Labelling & { children: Control }): ReactNode {
  const id = useId();

  return (
    <div className="flex min-w-0 flex-col gap-1.5 text-left">
      <label htmlFor={id} className="font-medium text-sm">
        {label}
      </label>
      {children({ id, 'aria-describedby': hint && `${id}-hint` })}
      {hint && (
        <p id={`${id}-hint`} className="text-muted text-xs">
          {hint}
        </p>
      )}
    </div>
  );
}
