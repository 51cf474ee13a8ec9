import { Ban, Heart } from 'lucide-react';
import type { ReactNode } from 'react';
import { CARD } from '@/components/ui/card';
import { classes } from '@/components/ui/classes';
import { ActionButton } from '@/components/ui/forms/action-button';
import type { FormAction } from '@/components/ui/forms/action-form';
import type { Availability } from '@/lib/availability/availability';
import { availabilityWords } from '@/lib/availability/words';
import { isImported, type Mode } from '@/lib/company/mode';
import { Section } from '../section';

interface Props {
  entries: Availability[];
  mode: Mode;
  remove: FormAction;
}

export function AvailabilityList({ entries, mode, remove }: Props): ReactNode {
  return (
    <Section title="Availability">
      <ul className={classes(CARD, 'divide-y divide-line')}>
        {entries.map((entry) => (
          <li key={entry.id} className="flex min-h-15 flex-wrap items-center gap-x-3 py-2 pr-2 pl-4">
            {entry.is_preferred ? (
              <Heart aria-hidden className="size-5 shrink-0 text-accent" />
            ) : (
              <Ban aria-hidden className="size-5 shrink-0 text-muted" />
            )}
            <div className="wrap-anywhere min-w-0 flex-1 basis-[7rem] text-sm">
              <p className="font-medium">{availabilityWords(entry)}</p>
              {entry.note && <p className="text-muted">{entry.note}</p>}
              {isImported(mode, entry) && (
                <p className="text-muted text-xs">From When I Work. Change it there.</p>
              )}
            </div>
            {!isImported(mode, entry) && (
              <ActionButton action={remove} values={{ entry: entry.id }} variant="quiet" size="normal">
                Remove
              </ActionButton>
            )}
          </li>
        ))}
        {entries.length === 0 && (
          <li className="p-4 text-muted text-sm">
            Tell the office when you like to work, and when you do not.
          </li>
        )}
      </ul>
    </Section>
  );
}
