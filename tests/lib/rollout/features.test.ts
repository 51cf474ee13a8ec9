import fc from 'fast-check';
import { expect, test } from 'vitest';
import { drawLot } from '@/lib/rollout/access';
import { type Candidate, parseReach, type Reach, reaches } from '@/lib/rollout/features';

const stage = (name: Reach['stage'], percentage = 0): Reach => ({ stage: name, percentage });

/** Every reach, from the narrowest to the widest. */
const LADDER = [
  ...(['off', 'admins', 'alpha', 'beta'] as const).map((name) => stage(name)),
  ...Array.from({ length: 101 }, (_, percentage) => stage('percentage', percentage)),
  stage('everyone'),
];

const NOBODY_SPECIAL: Candidate = { is_admin: false, circle: null, lot: 40, is_let_in: null };

const anyone = fc.record({
  is_admin: fc.boolean(),
  circle: fc.constantFrom<Candidate['circle']>('alpha', 'beta', null),
  lot: fc.integer({ min: 0, max: 99 }),
});

test('widening a rollout, by stage or by percentage, never takes it from anyone', () => {
  const onlyAdds = fc.property(anyone, (person) => {
    const steps = LADDER.map((reach) => (reaches(reach, { ...person, is_let_in: null }) ? 'y' : 'n'));

    expect(steps.join('')).toMatch(/^n+y+yy$|^n+yy$/);
  });

  fc.assert(onlyAdds, { seed: 1, numRuns: 300 });
});

test('someone who is named is in, or held back, at every stage', () => {
  const nameWins = fc.property(anyone, fc.boolean(), (person, is_let_in) => {
    expect(LADDER.filter((reach) => reaches(reach, { ...person, is_let_in }) !== is_let_in)).toEqual([]);
  });

  fc.assert(nameWins, { seed: 1, numRuns: 300 });
});

test.each<[Partial<Candidate>, Reach]>([
  [{ is_admin: true }, stage('admins')],
  [{ circle: 'alpha' }, stage('alpha')],
  [{ circle: 'beta' }, stage('beta')],
  [{ lot: 0 }, stage('percentage', 1)],
  [{ lot: 99 }, stage('percentage', 100)],
])('%o is first reached at %o', (person, first) => {
  expect(LADDER.find((reach) => reaches(reach, { ...NOBODY_SPECIAL, ...person }))).toEqual(first);
});

test('a percentage is about that share of doctors, and other ones for another feature', () => {
  const ids = Array.from({ length: 2000 }, (_, index) => index + 1);
  const quarter = ids.filter((id) => drawLot('schedule', id) < 25);

  expect(quarter.length / ids.length).toBeCloseTo(0.25, 1);
  expect(quarter.filter((id) => drawLot('time-clock', id) < 25).length / quarter.length).toBeCloseTo(0.25, 1);
});

test.each([
  [' Beta ', stage('beta')],
  ['25%', stage('percentage', 25)],
  ['0', stage('percentage', 0)],
  ['101%', undefined],
  ['-5', undefined],
  ['percentage', undefined],
  ['', undefined],
])('%j is read as %o', (text, reach) => {
  expect(parseReach(text)).toEqual(reach);
});
