import { expect, test } from 'vitest';
import { removalWords } from '@/components/credentials/removal-words';
import { daysTouched, findGap } from '@/lib/credentials/coverage';
import type { Validity } from '@/lib/credentials/credential';
import { isLatest, judgeCredential, proposeRenewal } from '@/lib/credentials/standing';

const license = (valid_from: string, valid_through: string, more: Partial<Validity> = {}): Validity => ({
  kind: 'license',
  state: 'NC',
  valid_from,
  valid_through,
  ...more,
});

const FIRST = license('2026-04-01', '2027-03-31');
const RENEWAL = license('2027-04-01', '2028-03-31');
const LATE = license('2027-04-02', '2028-03-31');

test.for([
  ['its first day', [FIRST], '2026-04-01', '2026-04-01', undefined],
  ['its last day', [FIRST], '2027-03-31', '2027-03-31', undefined],
  ['its last night', [FIRST], '2027-03-31', '2027-04-01', { day: '2027-04-01', ended: FIRST }],
  ['that night, once it is renewed', [RENEWAL, FIRST], '2027-03-31', '2027-04-01', undefined],
  [
    'a day between two',
    [FIRST, LATE],
    '2027-03-31',
    '2027-04-02',
    { day: '2027-04-01', ended: FIRST, coming: LATE },
  ],
  ['the day before it', [FIRST], '2026-03-31', '2026-04-01', { day: '2026-03-31', coming: FIRST }],
  ['only another state', [{ ...FIRST, state: 'VA' }], '2027-01-04', '2027-01-04', { day: '2027-01-04' }],
  ['only a DEA registration', [{ ...FIRST, kind: 'dea' }], '2027-01-04', '2027-01-04', { day: '2027-01-04' }],
] as const)('the gap in a license: %s', ([, held, firstDay, lastDay, gap]) => {
  expect(findGap([...held], { kind: 'license', state: 'NC', firstDay, lastDay })).toEqual(gap);
});

test('where no state is known, any will do', () => {
  const need = { kind: 'license', state: '', firstDay: '2027-01-04', lastDay: '2027-01-04' } as const;

  expect(findGap([FIRST], need)).toBeUndefined();
});

test.for([
  ['2027-04-01T04:00Z', '2027-03-31'],
  ['2027-04-01T04:01Z', '2027-04-01'],
] as const)('a shift in New York that ends at %s last touches %s', ([end, lastDay]) => {
  const shift = { starts_at: new Date('2027-03-31T20:00Z'), ends_at: new Date(end) };

  expect(daysTouched(shift, 'America/New_York')).toEqual({ firstDay: '2027-03-31', lastDay });
});

test.for([
  ['2026-03-31', [], 'coming'],
  ['2026-03-31', [RENEWAL], 'coming'],
  ['2027-01-29', [], 'valid'],
  ['2027-01-30', [], 'expiring'],
  ['2027-03-31', [], 'expiring'],
  ['2027-04-01', [], 'expired'],
  ['2027-03-01', [RENEWAL], 'valid'],
  ['2027-03-31', [RENEWAL], 'valid'],
  ['2027-05-01', [RENEWAL], 'renewed'],
  ['2027-03-01', [LATE], 'expiring'],
  ['2027-03-01', [{ ...RENEWAL, state: 'VA' }], 'expiring'],
] as const)('on %s, beside %j, a license through 31 March 2027 is %s', ([today, others, standing]) => {
  expect(judgeCredential(FIRST, [FIRST, ...others], today)).toBe(standing);
});

const DEA = { ...FIRST, kind: 'dea' } as const;

test.for([
  ['the only license', FIRST, [DEA], false, /only license.*can be booked in any state\.$/],
  ['the only license, where one is required', FIRST, [], true, /only license.*cannot be booked/],
  ['one of two licenses', FIRST, [RENEWAL], false, /^No booked shift is dropped/],
  ['a DEA registration', DEA, [FIRST], false, /^No booked shift is dropped/],
] as const)('what removing %s would do is said', ([, credential, others, isRequired, words]) => {
  expect(removalWords(credential, [credential, ...others], isRequired)).toMatch(words);
});

test('the latest of each kind and state is the one to renew', () => {
  const all = [FIRST, LATE, { ...FIRST, state: 'VA' }];

  expect(all.map((one) => isLatest(one, all))).toEqual([false, true, true]);
});

test.for([
  ['2026-04-01', '2027-03-31', '2027-04-01', '2028-03-31'],
  ['2026-10-12', '2026-12-31', '2027-01-01', '2027-12-31'],
  ['2024-02-10', '2027-02-28', '2027-03-01', '2030-02-28'],
  ['2026-03-01', '2027-02-28', '2027-03-01', '2028-02-29'],
] as const)('%s through %s is renewed from %s through %s', ([from, through, nextFrom, nextThrough]) => {
  expect(proposeRenewal(license(from, through))).toEqual(license(nextFrom, nextThrough));
});
