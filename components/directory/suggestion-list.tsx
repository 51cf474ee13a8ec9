import { Combobox } from '@base-ui/react/combobox';
import { Check } from 'lucide-react';
import type { ReactNode } from 'react';
import { Badge } from '@/components/ui/badge';
import type { DirectoryKind, Suggestion } from '@/lib/directory/suggest';
import type { Found } from './use-suggestions';

interface Props {
  kind: DirectoryKind;
  found: Found;
  input: HTMLElement | null;
}

export function SuggestionList({ kind, found, input }: Props): ReactNode {
  const status = describeSearch(found);

  return (
    // Whatever lies outside a modal dialog is inert, and is drawn under it.
    <Combobox.Portal container={input?.closest<HTMLElement>('dialog, main') ?? undefined}>
      <Combobox.Positioner positionMethod="fixed" align="start" sideOffset={6} className="z-50">
        <Combobox.Popup className="flex max-h-[min(22rem,var(--available-height))] w-[max(18rem,var(--anchor-width))] max-w-(--available-width) flex-col overflow-hidden rounded-control border border-edge/70 bg-surface text-sm shadow-lg">
          <Combobox.List
            aria-label="Suggestions"
            className="scroll-py-1 overflow-y-auto overscroll-contain p-1 data-empty:hidden"
          >
            {(record: Suggestion) => (
              <Combobox.Item
                key={record.id}
                value={record}
                className="flex min-h-11 cursor-pointer items-center gap-2 rounded-lg px-2.5 py-1.5 data-highlighted:bg-accent-soft"
              >
                <span className="flex min-w-0 flex-1 flex-col">
                  <span className="wrap-anywhere font-medium">{record.name}</span>
                  <span className="truncate text-muted text-xs">{record.detail}</span>
                </span>
                {!record.is_active && <Badge>{kind === 'hospitals' ? 'Closed' : 'Deactivated'}</Badge>}
                <Combobox.ItemIndicator>
                  <Check aria-hidden className="size-4 text-accent" />
                </Combobox.ItemIndicator>
              </Combobox.Item>
            )}
          </Combobox.List>
          <Combobox.Status>
            {status && <p className="px-3.5 py-2.5 text-muted text-xs">{status}</p>}
          </Combobox.Status>
          {/* Without it, Escape on an empty list would reach the sheet. */}
          <Combobox.Empty />
        </Combobox.Popup>
      </Combobox.Positioner>
    </Combobox.Portal>
  );
}

function describeSearch({ records, state }: Found): string | undefined {
  if (state === 'failed') return 'The search did not go through. Check your connection, and type again.';
  if (state === 'some') return `The first ${records.length}. Type more to narrow them.`;
  if (records.length > 0) return undefined;

  return state === 'searching' ? 'Searching…' : 'Nothing matches.';
}
