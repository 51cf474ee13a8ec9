import type { OfferPage } from '@/lib/shifts/shopping/list-offers';
import type { Day } from '@/lib/time/days';

interface Dated {
  from: Day;
  to: Day;
  /** All the other filters. */
  rest: string;
}

/** A missing date is one that sorts before, or after, every day. */
export function splitDates(query: string): Dated {
  const params = new URLSearchParams(query);
  const [from, to] = [params.get('from') ?? '0', params.get('to') ?? '9999-99'];
  params.delete('from');
  params.delete('to');

  return { from, to, rest: params.toString() };
}

/** The whole list for `query`, if the `pages` that were read for wider dates hold it. */
export function cutDates(query: string, readQuery: string, pages: OfferPage[]): OfferPage | undefined {
  const { from, to, rest } = splitDates(query);
  const read = splitDates(readQuery);
  const [first] = pages;
  if (!first || rest !== read.rest || from < read.from || to > read.to) return undefined;

  const offers = pages.flatMap((page) => page.offers);
  const last = offers.at(-1);
  const isReadPast = last && !last.distanceHeading && last.day > to;
  if (pages.at(-1)?.next && !isReadPast) return undefined;

  return { ...first, offers: offers.filter(({ day }) => day >= from && day <= to), next: null };
}
