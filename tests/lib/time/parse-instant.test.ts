import fc from 'fast-check';
import { DateTime } from 'luxon';
import { expect, test } from 'vitest';
import { parseInstant } from '@/lib/time/zones';

test.each([
  ['2027-03-14T02:30', 'America/Denver', undefined],
  ['2027-11-07 01:30', 'America/Denver', '2027-11-07T07:30:00.000Z'],
  ['2027-02-30T08:00', 'America/Denver', undefined],
  ['2027-03-09T24:00', 'America/Denver', undefined],
  ['1999-12-31T08:00', 'UTC', undefined],
  ['2027-03-09T08:00', 'Nowhere/At_All', undefined],
])('%s in %s is %s', (text, zone, expected) => {
  expect(parseInstant(text, zone)?.toISOString()).toBe(expected);
});

test('it agrees with Luxon around the changes of the clocks', () => {
  const zones = fc.constantFrom('America/New_York', 'America/Phoenix', 'Pacific/Guam', 'Australia/Lord_Howe');
  const days = fc.constantFrom('2027-03-13', '2027-11-06', '2027-04-03', '2027-10-02');

  fc.assert(
    fc.property(zones, days, fc.integer({ min: 0, max: 200 }), (zone, day, quarters) => {
      const text = new Date(Date.parse(day) + quarters * 900_000).toISOString().slice(0, 16);
      const readings = DateTime.fromISO(text, { zone }).getPossibleOffsets();
      const exact = readings.filter((reading) => reading.toISO()?.startsWith(text));

      expect(parseInstant(text, zone)?.getTime()).toBe(exact.map(Number).sort()[0]);
    }),
    { seed: 1, numRuns: 2000 },
  );
});
