import type { Db } from '@/db/client';
import { listTowns, nameOfPlace } from '@/lib/hospitals/towns';
import type { Person } from '@/lib/people/person';
import { dropPastDates, type Filters, WEEKDAYS } from '@/lib/shifts/shopping/filters';
import { type Choices, listChoices } from '@/lib/shifts/shopping/list-choices';
import { distanceOrigin } from '@/lib/shifts/shopping/offers';
import { type Day, dateWords } from '@/lib/time/days';
import { capitalised } from '@/lib/words';
import { listSavedSearches, searchPath } from './search';

export interface DescribedSearch {
  id: number;
  /** "Sat, Sun · Within 30 mi of home" */
  words: string;
  path: string;
  /** Why it no longer finds what it did when it was saved. */
  trouble?: string;
}

export async function describeSearches(db: Db, doctor: Person, today: Day): Promise<DescribedSearch[]> {
  const searches = await listSavedSearches(db, doctor.id);
  if (searches.length === 0) return [];

  const choices = await listChoices(db, doctor);
  const towns = searches.some(({ filters }) => filters.near) ? await listTowns(db) : [];

  return searches.map(({ id, filters }) => {
    const origin = filters.near ? `where you saved it (${nameOfPlace(filters.near, towns)})` : 'home';

    return {
      id,
      words: capitalised(searchWords(filters, choices, origin) || 'any shift that I can take'),
      path: searchPath(dropPastDates(filters, today), today),
      trouble: findTrouble(filters, doctor, choices, today),
    };
  });
}

/** What a search that has just been saved will tell of. It may be less narrow than the list on the screen. */
export async function describeSavedSearch(db: Db, doctor: Person, filters: Filters): Promise<string> {
  const words = searchWords(filters, await listChoices(db, doctor), filters.near ? 'here' : 'home');
  const shifts = words ? `new shifts that fit it: ${words}` : 'any new shift that you can take';

  return `You will hear of ${shifts}${filters.from || filters.to ? '' : ', on any date'}.`;
}

function searchWords(filters: Filters, { regions, positions }: Choices, origin: string): string {
  const { from, to, weekdays, region, position, search, within, starred } = filters;

  const parts = [
    datesWords(from, to),
    weekdays.map((day) => WEEKDAYS[day - 1]).join(', '),
    region && (regions.find(({ id }) => id === region)?.name ?? 'one region'),
    position && (positions.find(({ id }) => id === position)?.name ?? 'one position'),
    starred && 'starred hospitals',
    search && `“${search}”`,
    within && `within ${within} mi of ${origin}`,
  ];

  return parts.filter(Boolean).join(' · ');
}

function datesWords(from?: Day, to?: Day): string | undefined {
  if (from && to) return from === to ? dateWords(from) : `${dateWords(from)} to ${dateWords(to)}`;

  return from ? `from ${dateWords(from)}` : to && `until ${dateWords(to)}`;
}

function findTrouble(
  filters: Filters,
  doctor: Person,
  { regions, positions }: Choices,
  today: Day,
): string | undefined {
  const { to, region, position, within, starred } = filters;

  if (to && to < today) return 'Its dates have passed.';
  if (position && !positions.some(({ id }) => id === position)) return 'You no longer hold that position.';
  if (region && !regions.some(({ id }) => id === region)) return 'You no longer work in that region.';
  if (starred && doctor.starred_hospital_ids.length === 0) return 'You have starred no hospital.';
  if (within && !distanceOrigin(doctor, filters)) return 'You have no home set, so any distance counts.';

  return undefined;
}
