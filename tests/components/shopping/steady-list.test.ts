import { expect, test } from 'vitest';
import { toSteadyList, updated } from '@/components/shopping/steady-list';
import type { Offer } from '@/lib/shifts/shopping/list-offers';

/** One offer for each letter, which is also its key. */
function offers(letters: string, fields: Partial<Offer> = {}) {
  return [...letters].map((key) => ({ id: key.charCodeAt(0), key, day: '2027-03-09', ...fields }) as Offer);
}

// The doctor has seen as far as d. A capital is a card that is greyed out.
test.each([
  ['a card that was seen greys out in its place', 'dfh', null, 'Bdfh', 0],
  ['a card further down just goes', 'bdh', null, 'bdh', 0],
  ['a new shift further down gets in', 'bdefh', null, 'bdefh', 0],
  ['new shifts that would push the screen down wait', 'abcdfh', null, 'bdfh', 2],
  ['a card beyond what was read again is not taken for gone', 'b', 'b', 'bd', 0],
])('%s', (_, latest, readUpTo, shown, waiting) => {
  const list = updated(toSteadyList(offers('bdfh')).slots, offers(latest), 'd', readUpTo);

  expect(list.slots.map(({ key, isGone }) => (isGone ? key.toUpperCase() : key)).join('')).toBe(shown);
  expect(list.waiting).toBe(waiting);
});

test('a greyed card comes back to life in its place, with its new details', () => {
  const greyed = updated(toSteadyList(offers('b')).slots, [], 'd', null);

  expect(updated(greyed.slots, offers('b', { key: 'z', places: 2 }), 'd', null).slots).toMatchObject([
    { key: 'b', isGone: false, offer: { places: 2 } },
  ]);
});

test('a shift that moves to another day leaves a greyed card behind', () => {
  const list = updated(
    toSteadyList(offers('b')).slots,
    offers('b', { key: 'z', day: '2027-03-10' }),
    'd',
    null,
  );

  expect(list.slots).toMatchObject([
    { key: 'b', isGone: true },
    { key: 'z', isGone: false },
  ]);
});

test('a warning that comes later takes no new room on a card that was seen', () => {
  const warned = offers('bf', { warnings: ['Little rest.'] });

  expect(updated(toSteadyList(offers('bf')).slots, warned, 'd', null).slots).toMatchObject([
    { cautions: [], offer: { warnings: ['Little rest.'] } },
    { cautions: ['Little rest.'] },
  ]);
});
