import { type ReactNode, useEffect, useRef } from 'react';
import { Checkbox } from '@/components/ui/choice';
import type { TextRows } from '@/components/ui/forms/reply-notice';
import { Notice } from '@/components/ui/notice';
import { TextTable } from '@/components/ui/table';

export interface Choice {
  message: string;
  /** Sent back with the answer. */
  stamp: string;
  table: TextRows;
  options: { value: string; label: string; hint: string }[];
}

interface Props extends Choice {
  name: string;
  stampName: string;
  tableLabel: string;
}

/** What a save does to a hospital's coming shifts. No answer is chosen beforehand. */
export function ShiftsChoice({
  name,
  stampName,
  tableLabel,
  message,
  stamp,
  table,
  options,
}: Props): ReactNode {
  const panel = useRef<HTMLFieldSetElement>(null);

  useEffect(() => panel.current?.focus({ preventScroll: true }), []);

  return (
    <fieldset
      ref={panel}
      aria-label={message}
      tabIndex={-1}
      className="flex min-w-0 flex-col gap-3 outline-none"
    >
      <Notice tone="warning">{message}</Notice>

      <div className="*:max-h-[30dvh]">
        <TextTable label={tableLabel} {...table} />
      </div>

      <div>
        {options.map((option) => (
          <Checkbox key={option.value} type="radio" name={name} {...option} />
        ))}
      </div>

      <input type="hidden" name={stampName} value={stamp} />
    </fieldset>
  );
}
