import type { ReactNode } from 'react';
import { Fragment } from 'react';

/** Labels and their values. One with no value is left out. */
export function DetailsList({ items }: { items: [label: string, value: ReactNode][] }): ReactNode {
  return (
    <div className="@container w-full">
      <dl className="grid items-baseline gap-x-4 gap-y-1.5 text-sm @min-[13rem]:grid-cols-[minmax(6rem,auto)_1fr]">
        {items
          .filter(([, value]) => value || value === 0)
          .map(([label, value]) => (
            <Fragment key={label}>
              <dt className="text-muted">{label}</dt>
              <dd className="wrap-anywhere min-w-0 whitespace-pre-line">{value}</dd>
            </Fragment>
          ))}
      </dl>
    </div>
  );
}
