'use client';

import { ListFilter } from 'lucide-react';
import Form from 'next/form';
import type { ReactNode } from 'react';
import { useState } from 'react';
import { Button, ButtonLink } from './button';
import { classes } from './classes';

interface Props {
  path: string;
  /** The filters in force. The fields start afresh when it changes. */
  query: string;
  /** For a list that is mostly searched, whose few fields show on a phone too. */
  staysOpen?: boolean;
  /** The values that narrow the list unseen while the fields are folded away. The button counts those that are set. */
  narrowing?: unknown[];
  children: ReactNode;
}

/** Filters that live in the address. A choice applies at once, and typed text on Enter. On a phone they fold away. */
export function FilterBar({ path, query, staysOpen = false, narrowing = [], children }: Props): ReactNode {
  const [isOpen, setOpen] = useState(staysOpen);
  const inUse = narrowing.filter(Boolean).length;

  return (
    <search className="flex flex-col gap-3">
      <Button
        variant="secondary"
        size="small"
        className="self-start sm:hidden"
        hidden={staysOpen}
        aria-expanded={isOpen}
        aria-label={inUse > 0 ? `Filters, ${inUse} in use` : undefined}
        onClick={() => setOpen(!isOpen)}
      >
        {inUse > 0 ? (
          <span className="min-w-4 rounded-full bg-accent text-center text-on-accent text-xs">{inUse}</span>
        ) : (
          <ListFilter aria-hidden />
        )}
        Filters
      </Button>

      <Form
        key={query}
        action={path}
        scroll={false}
        prefetch={false}
        onChange={({ target, currentTarget }) =>
          target.matches('select, [data-choice]') && currentTarget.requestSubmit()
        }
        className={classes(
          'items-end gap-2 sm:flex sm:flex-wrap [&_label]:text-muted [&_label]:text-xs',
          'sm:*:has-[label]:max-w-48 sm:*:has-[label]:grow sm:*:has-[[role=combobox]]:basis-36 sm:*:has-[select]:basis-24 sm:*:has-[[type=date]]:basis-32 sm:*:has-[[type=search]]:min-w-56',
          staysOpen
            ? 'flex flex-wrap max-sm:*:has-[label]:grow max-sm:*:has-[label]:basis-48'
            : 'grid grid-pairs',
          !isOpen && 'max-sm:hidden',
        )}
      >
        {children}
        <div className="flex gap-1">
          <Button type="submit" variant="secondary" size="small" className="min-h-10">
            Apply
          </Button>
          {query && (
            <ButtonLink href={path} prefetch={false} variant="quiet" size="small" className="min-h-10 px-2">
              Clear
            </ButtonLink>
          )}
        </div>
      </Form>
    </search>
  );
}
