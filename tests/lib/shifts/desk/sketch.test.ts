import { expect, test } from 'vitest';
import {
  changeBetween,
  listRepeatDays,
  MOST_REPEATS,
  type Sketch,
  toPlan,
  toSketch,
} from '@/lib/shifts/desk/sketch';
import type { ShiftDetails } from '@/lib/shifts/details';
import { HOUR, lengthOf } from '@/lib/time/spans';

const ZONE = 'America/New_York';

const SKETCH: Sketch = {
  hospital_id: 1,
  region_id: 1,
  position_id: null,
  day: '2027-03-12',
  from: '09:00',
  to: '17:00',
  extraDays: 0,
  break_minutes: 0,
  places: 1,
  notes: '',
};

test('a series keeps its wall-clock time across a clock change', () => {
  const days = listRepeatDays('2027-03-12', { weekdays: [1, 5], until: '2027-03-19' });

  expect(days.map((day) => toPlan({ ...SKETCH, day }, ZONE)?.starts_at.toISOString())).toEqual([
    '2027-03-12T14:00:00.000Z',
    '2027-03-15T13:00:00.000Z',
    '2027-03-19T13:00:00.000Z',
  ]);
});

test('a series with no weekdays is weekly, and one that is too long stops just past the limit', () => {
  expect(listRepeatDays('2027-03-12')).toEqual(['2027-03-12']);
  expect(listRepeatDays('2027-03-12', { weekdays: [], until: '2027-03-25' })).toEqual([
    '2027-03-12',
    '2027-03-19',
  ]);
  expect(listRepeatDays('2027-03-12', { weekdays: [], until: '2099-01-01' })).toHaveLength(MOST_REPEATS + 1);
});

test.each([
  ['2027-03-13', 11],
  ['2027-11-06', 13],
  ['2027-06-05', 12],
])('7 pm to 7 am from %s lasts %i hours', (day, hours) => {
  expect(lengthOf(toPlan({ ...SKETCH, day, from: '19:00', to: '07:00' }, ZONE)!)).toBe(hours * HOUR);
});

test('a time that the clocks skip makes no plan', () => {
  expect(toPlan({ ...SKETCH, day: '2027-03-14', from: '02:30' }, ZONE)).toBeUndefined();
});

test.each([{}, { to: '07:00' }, { to: '09:00' }, { extraDays: 2 }, { to: '07:00', extraDays: 2 }])(
  'a shift comes back into the form as it was typed: %o',
  (fields) => {
    const sketch = { ...SKETCH, ...fields };

    expect(toSketch({ ...toPlan(sketch, ZONE), zone: ZONE } as ShiftDetails)).toEqual(sketch);
  },
);

test('an edit changes only what its author touched', () => {
  const change = (fields: Partial<Sketch>) => changeBetween(SKETCH, { ...SKETCH, ...fields }, ZONE);

  expect(change({})).toEqual({});
  expect(change({ notes: 'Side door' })).toEqual({ notes: 'Side door' });
  expect(change({ to: '18:00' })).toMatchObject({ ends_at: new Date('2027-03-12T23:00:00Z') });
});
