import { type ReactNode, useEffect, useRef } from 'react';
import { Checkbox } from '@/components/ui/choice';
import { Notice } from '@/components/ui/notice';
import { TextTable } from '@/components/ui/table';
import { countOf } from '@/lib/words';

export interface ZoneChoiceProps {
  message: string;
  table: { columns: string[]; rows: string[][] };
  /** The first shift's start, as the old zone's clocks and the new one's read it. */
  example: { from: string; to: string };
  /** How many of the shifts have requests that moving them would end. */
  withRequests: number;
  /** Sent back with the choice. */
  values: Record<string, string | undefined>;
}

/** What a new time zone does to a hospital's coming shifts. Neither answer is chosen beforehand. */
export function ZoneChoice({ message, table, example, withRequests, values }: ZoneChoiceProps): ReactNode {
  const panel = useRef<HTMLFieldSetElement>(null);

  useEffect(() => panel.current?.focus({ preventScroll: true }), []);

  const ending = withRequests > 0 ? ` It ends pending requests on ${countOf(withRequests, 'shift')}.` : '';

  return (
    <fieldset
      ref={panel}
      aria-label={message}
      tabIndex={-1}
      className="flex min-w-0 flex-col gap-3 outline-none"
    >
      <Notice tone="warning">{message}</Notice>

      <div className="*:max-h-[30dvh]">
        <TextTable label="Doctors with coming shifts" {...table} />
      </div>

      <div>
        <Checkbox
          type="radio"
          name="keep"
          value="local times"
          label="Keep their local times"
          hint={`The first still starts at ${example.from}, now by the new clock.${ending} Doctors are told.`}
        />
        <Checkbox
          type="radio"
          name="keep"
          value="instants"
          label="Keep the same moments"
          hint={`The first, at ${example.from}, will show as ${example.to}. Doctors are told.`}
        />
      </div>

      {Object.entries(values).map(([name, value]) => (
        <input key={name} type="hidden" name={name} value={value ?? ''} />
      ))}
    </fieldset>
  );
}
