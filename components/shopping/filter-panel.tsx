import type { ComponentProps, ReactNode } from 'react';
import { Sheet } from '@/components/ui/sheets/sheet';
import { writeFilters } from '@/lib/shifts/shopping/filters';
import { FilterForm } from './filter-form';

interface Props extends ComponentProps<typeof FilterForm> {
  isOpen: boolean;
  onClose(): void;
}

/** The form: beside the list on a wide screen, and in a sheet on a phone. */
export function FilterPanel({ isOpen, onClose, ...props }: Props): ReactNode {
  const form = <FilterForm key={writeFilters(props.filters)} {...props} />;

  return (
    <>
      {!isOpen && (
        <aside
          aria-label="Filters"
          className="sticky top-6 hidden max-h-[calc(100dvh-3rem)] overflow-y-auto rounded-card border border-line bg-surface p-5 lg:block"
        >
          {form}
        </aside>
      )}

      <Sheet title="Filters" isOpen={isOpen} onClose={onClose}>
        {form}
      </Sheet>
    </>
  );
}
