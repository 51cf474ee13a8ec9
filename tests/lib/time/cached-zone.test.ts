import fc from 'fast-check';
import { IANAZone } from 'luxon';
import { expect, test } from 'vitest';
import { cachedZone } from '@/lib/time/cached-zone';
import { DAY } from '@/lib/time/spans';

const CLOCK_CHANGES = [
  ['America/New_York', '2027-03-14T07:00Z'],
  ['America/Denver', '2027-11-07T08:00Z'],
  ['Australia/Lord_Howe', '2027-04-03T15:00Z'],
] as const;

test.each(CLOCK_CHANGES)("%s has Intl's own offset at every moment around %s", (name, change) => {
  const zone = IANAZone.create(name);
  const at = Date.parse(change);
  expect(zone.offset(at - 1000)).not.toBe(zone.offset(at));

  fc.assert(
    fc.property(fc.integer({ min: at - 2 * DAY, max: at + 2 * DAY }), (moment) => {
      expect(cachedZone(name).offset(moment)).toBe(zone.offset(moment));
    }),
    { seed: 1, numRuns: 500, examples: [[at - 1000], [at]] },
  );
});
