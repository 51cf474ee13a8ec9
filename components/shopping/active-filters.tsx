import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Filters } from '@/lib/shifts/shopping/filters';
import type { Choice, Choices } from '@/lib/shifts/shopping/list-choices';
import { dateWords } from '@/lib/time/days';
import { listWeekdays } from '@/lib/time/weekdays';

interface Props {
  filters: Filters;
  choices: Choices;
  home: string | null;
  weekStartsOn: number;
  onChange(filters: Filters): void;
  onLeaveNew(): void;
}

/** Remembered filters hide shifts, so each stays in sight, and one tap removes it. */
export function ActiveFilters({
  filters,
  choices,
  home,
  weekStartsOn,
  onChange,
  onLeaveNew,
}: Props): ReactNode {
  const { from, to, weekdays, region, position, search, within, near, starred } = filters;

  const chips: [label: string | false | 0 | undefined, without: Partial<Filters>][] = [
    [filters.newIds && 'New shifts', { newIds: undefined }],
    [datesWords(from, to), { from: undefined, to: undefined }],
    [weekdaysWords(weekdays, weekStartsOn), { weekdays: [] }],
    [region && findName(choices.regions, region, 'One region'), { region: undefined }],
    [position && findName(choices.positions, position, 'One position'), { position: undefined }],
    [starred && 'Starred', { starred: undefined }],
    [search && `“${search}”`, { search: undefined }],
    [distanceWords(within, near ? 'here' : home && 'home'), { within: undefined, near: undefined }],
  ];

  const active = chips.filter(([label]) => label);
  if (active.length === 0) return null;

  return (
    <ul aria-label="Filters in use" className="flex flex-wrap gap-1.5">
      {active.map(([label, without]) => (
        <li key={Object.keys(without).join()} className="max-w-full">
          <button
            type="button"
            onClick={() => ('newIds' in without ? onLeaveNew() : onChange({ ...filters, ...without }))}
            className="flex min-h-11 max-w-full items-center gap-1.5 rounded-full bg-accent-soft px-4 font-medium text-accent text-sm pointer-fine:min-h-9"
          >
            <span className="sr-only">Remove </span>
            <span className="min-w-0 text-left">{label}</span>
            <X aria-hidden className="size-4 shrink-0" />
          </button>
        </li>
      ))}
    </ul>
  );
}

function findName(choices: Choice[], id: number, otherwise: string): string {
  return choices.find((choice) => choice.id === id)?.name ?? otherwise;
}

function weekdaysWords(chosen: number[], weekStartsOn: number): string {
  return listWeekdays(weekStartsOn)
    .filter(({ number }) => chosen.includes(number))
    .map(({ shortName }) => shortName)
    .join(', ');
}

function distanceWords(within: number | undefined, origin: string | null): string | undefined {
  if (within && origin) return `Within ${within} mi of ${origin}`;

  return origin === 'here' ? 'Distances from here' : undefined;
}

function datesWords(from?: string, to?: string): string | undefined {
  if (from && to) return from === to ? dateWords(from) : `${dateWords(from)} to ${dateWords(to)}`;
  return from ? `From ${dateWords(from)}` : to && `Until ${dateWords(to)}`;
}
