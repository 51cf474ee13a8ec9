import { expect, test } from 'vitest';
import { cutDates } from '@/components/shopping/cut-dates';
import type { Offer } from '@/lib/shifts/shopping/list-offers';

const MARCH = 'from=2027-03-01&to=2027-03-31';
const dayQuery = (date: string) => `from=2027-03-${date}&to=2027-03-${date}`;
const offers = ['08', '09', '09', '12'].map((date, id) => ({ id, day: `2027-03-${date}` }) as Offer);

test.each([
  ['a day of a whole month', dayQuery('09'), MARCH, null, [1, 2]],
  ['a day with no work', dayQuery('20'), MARCH, null, []],
  ['a day that has been read past', `${dayQuery('09')}&q=alder`, 'q=alder', 'more', [1, 2]],
  ['not a day that may go on in the next page', dayQuery('12'), MARCH, 'more', undefined],
  ['not a day outside the dates that were read', dayQuery('07'), 'from=2027-03-08', null, undefined],
  ['not all dates from some', '', MARCH, null, undefined],
  ['not under other filters', dayQuery('09'), 'q=alder', null, undefined],
])('%s', (_, query, readQuery, next, ids) => {
  const page = cutDates(query, readQuery, [{ offers, next, readAt: 1, barredIds: [] }]);

  expect(page?.offers.map(({ id }) => id)).toEqual(ids);
});

test('a day is not cut from part of a list that is sorted by distance', () => {
  const nearest = offers.map((offer) => ({ ...offer, distanceHeading: '3 miles away' }));
  const pages = [{ offers: nearest, next: 'more', readAt: 1, barredIds: [] }];

  expect(cutDates(`${dayQuery('09')}&sort=distance`, 'sort=distance', pages)).toBeUndefined();
});
