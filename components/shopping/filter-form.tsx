import type { ReactNode } from 'react';
import { Button } from '@/components/ui/button';
import { Checkbox, Chip, ChipGroup } from '@/components/ui/choice';
import { Input, Select } from '@/components/ui/field';
import { ActionForm, type Reply } from '@/components/ui/forms/action-form';
import { SubmitButton } from '@/components/ui/forms/submit-button';
import { locate, NO_FIX_WORDS } from '@/components/ui/locate';
import { type Filters, LONGEST_SEARCH, NO_FILTERS, parseFilters } from '@/lib/shifts/shopping/filters';
import type { Choice, Choices } from '@/lib/shifts/shopping/list-choices';
import { listWeekdays } from '@/lib/time/weekdays';

const FURTHEST = 9999;

interface Props {
  filters: Filters;
  choices: Choices;
  home: string | null;
  weekStartsOn: number;
  onApply(filters: Filters): void;
}

export function FilterForm({ filters, choices, home, weekStartsOn, onApply }: Props): ReactNode {
  async function submit(form: FormData): Promise<Reply> {
    const chosen = parseFilters(new URLSearchParams([...form].map(([name, value]) => [name, String(value)])));

    const needsPosition = form.get('origin') === 'here' && (chosen.within || chosen.sort || home);
    const near = needsPosition ? await locate(15_000, { maximumAge: 300_000 }) : undefined;
    if (typeof near === 'string')
      return { problem: `${NO_FIX_WORDS[near]} You can set a home town under Me instead.` };

    onApply({ ...chosen, near, showsBarred: filters.showsBarred });
    return undefined;
  }

  return (
    <ActionForm action={submit}>
      <Input
        label="Hospital or town"
        name="q"
        type="search"
        placeholder="A name, town or ZIP code"
        defaultValue={filters.search}
        maxLength={LONGEST_SEARCH}
      />

      <ChipGroup label="Weekdays">
        {listWeekdays(weekStartsOn).map(({ number, shortName }) => (
          <Chip
            key={number}
            label={shortName}
            name="days"
            value={shortName}
            defaultChecked={filters.weekdays.includes(number)}
          />
        ))}
      </ChipGroup>

      <div className="grid-pairs grid gap-x-3 gap-y-4">
        <Input label="From" name="from" type="date" defaultValue={filters.from} />
        <Input label="Until" name="to" type="date" defaultValue={filters.to} />

        <Select label="Region" name="region" defaultValue={filters.region}>
          {renderOptions(choices.regions)}
        </Select>
        <Select label="Position" name="position" defaultValue={filters.position}>
          {renderOptions(choices.positions)}
        </Select>

        <Input
          label="Within (miles)"
          name="within"
          type="number"
          inputMode="numeric"
          min={1}
          max={FURTHEST}
          placeholder="Any distance"
          defaultValue={filters.within}
        />
        <Select label="Measured from" name="origin" defaultValue={filters.near || !home ? 'here' : 'home'}>
          {home && <option value="home">Home</option>}
          <option value="here">Here</option>
        </Select>
      </div>

      <div className="-my-2 flex flex-wrap gap-x-6">
        <Checkbox label="Starred only" name="starred" value="yes" defaultChecked={filters.starred} />
        <Checkbox
          label="Nearest first"
          name="sort"
          value="distance"
          defaultChecked={filters.sort === 'distance'}
        />
      </div>

      <div className="mt-1 flex flex-wrap gap-3 *:w-auto *:grow *:last:grow-6">
        <Button variant="secondary" size="large" onClick={() => onApply(NO_FILTERS)}>
          Clear
        </Button>
        <SubmitButton size="large">Show shifts</SubmitButton>
      </div>
    </ActionForm>
  );
}

function renderOptions(choices: Choice[]): ReactNode {
  return [{ id: '', name: 'Any' }, ...choices].map(({ id, name }) => (
    <option key={id} value={id}>
      {name}
    </option>
  ));
}
