'use client';

import { Combobox } from '@base-ui/react/combobox';
import { Search, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { classes } from '@/components/ui/classes';
import { CONTROL, Field } from '@/components/ui/field';
import type { Named } from '@/lib/company/choices';
import { SearchInput } from './search-input';
import { SuggestionList } from './suggestion-list';
import { useChoice } from './use-choice';
import { type Source, useSuggestions } from './use-suggestions';

interface Props extends Source {
  label: string;
  hint?: string;
  /** The ids are sent under it. */
  name: string;
  /** What the empty choice is called, if there is one. */
  none?: string;
  required?: boolean;
}

interface OneProps extends Props {
  defaultValue?: Named;
  onChange?(record: Named | undefined): void;
}

interface SeveralProps extends Props {
  defaultValue?: Named[];
  onChange?(records: Named[]): void;
}

const NO_ID = 0;
const PROMPT = 'Type to search';

const SERVER_SEARCH = {
  filter: null,
  autoHighlight: true,
  itemToStringLabel: ({ name }: Named) => name,
  isItemEqualToValue: (a: Named, b: Named) => a.id === b.id,
};

/** A type-ahead for one person or hospital. It is for the office, since only admins may search. */
export function RecordField(props: OneProps): ReactNode {
  const { kind, label, hint, name, none, required, defaultValue, onChange } = props;

  const { chosen, choose, typed, isOpen, input, rootProps, carrier } = useChoice({
    name,
    defaults: defaultValue ? [defaultValue] : [],
    onChange: ([first]) => onChange?.(first),
  });

  const search = typed?.trim() ?? '';
  const found = useSuggestions(props, search, isOpen);

  const isEmptied = typed !== undefined && !search;
  const record = isEmptied ? undefined : chosen[0];
  const shown = record && getLabel(record);
  const emptyChoice = none && !search ? [{ id: NO_ID, name: none, is_active: true, detail: '' }] : [];

  return (
    <Field label={label} hint={hint}>
      {(ids) => (
        <div className="relative">
          <Combobox.Root<Named>
            {...SERVER_SEARCH}
            {...rootProps}
            items={[...emptyChoice, ...found.records]}
            value={record ?? null}
            inputValue={typed ?? shown ?? ''}
            onValueChange={(next) => next && choose(next.id === NO_ID ? [] : [next])}
          >
            <SearchInput
              {...ids}
              ref={input}
              isOpen={isOpen}
              isUnfinished={search !== '' && search !== shown}
              required={required}
              placeholder={none ?? PROMPT}
              // Not at the last keystroke, or a filter would apply while another name is about to be typed.
              onBlur={() => isEmptied && chosen.length > 0 && choose([])}
              className={classes(CONTROL, 'truncate pr-9 aria-invalid:border-danger')}
            />
            <SuggestionList kind={kind} found={found} input={input.current} />
          </Combobox.Root>
          <Search
            aria-hidden
            className="pointer-events-none absolute inset-y-0 right-3 my-auto size-4 text-muted"
          />
          <input type="hidden" name={name} value={record?.id ?? ''} />
          {carrier}
        </div>
      )}
    </Field>
  );
}

/** The same for several. */
export function RecordsField(props: SeveralProps): ReactNode {
  const { kind, label, hint, name, none, required, defaultValue = [], onChange } = props;

  const {
    chosen,
    choose,
    typed = '',
    isOpen,
    input,
    rootProps,
    carrier,
  } = useChoice({
    name,
    defaults: defaultValue,
    onChange: (records) => onChange?.(records),
  });

  const found = useSuggestions(props, typed.trim(), isOpen);

  return (
    <Field label={label} hint={hint}>
      {(ids) => (
        <div>
          <Combobox.Root<Named, true>
            {...SERVER_SEARCH}
            {...rootProps}
            multiple
            items={found.records}
            value={chosen}
            inputValue={typed}
            onValueChange={choose}
          >
            <Combobox.InputGroup
              className={classes(
                CONTROL,
                'flex items-center py-1 outline-accent outline-offset-2 has-[input:focus-visible]:outline-2 has-aria-invalid:border-danger',
              )}
            >
              <Combobox.Chips className="flex w-full flex-wrap items-center gap-1.5">
                {chosen.map((record) => (
                  <RecordChip key={record.id} name={getLabel(record)} />
                ))}
                <SearchInput
                  {...ids}
                  ref={input}
                  isOpen={isOpen}
                  isUnfinished={typed.trim() !== ''}
                  required={required && chosen.length === 0}
                  placeholder={chosen.length > 0 ? 'Add another' : (none ?? PROMPT)}
                  className="min-h-7 w-28 grow outline-none placeholder:text-muted"
                />
              </Combobox.Chips>
            </Combobox.InputGroup>
            <SuggestionList kind={kind} found={found} input={input.current} />
          </Combobox.Root>
          {chosen.map(({ id }) => (
            <input key={id} type="hidden" name={name} value={id} />
          ))}
          {carrier}
        </div>
      )}
    </Field>
  );
}

/** What a field starts with has no label, since its name already tells it from its namesakes. */
function getLabel({ name, label }: Named & { label?: string }): string {
  return label ?? name;
}

function RecordChip({ name }: { name: string }): ReactNode {
  return (
    <Combobox.Chip className="flex min-w-0 items-center rounded-lg bg-sunken pl-2 text-sm">
      <span className="truncate">{name}</span>
      <Combobox.ChipRemove
        aria-label={`Remove ${name}`}
        className="grid size-9 shrink-0 place-items-center rounded-lg text-muted hover:text-ink pointer-fine:size-7"
      >
        <X aria-hidden className="size-4" />
      </Combobox.ChipRemove>
    </Combobox.Chip>
  );
}
