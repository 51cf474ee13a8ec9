import { expect, test } from 'vitest';
import { mergeEdit } from '@/lib/edits/merge';
import { readStamp, stampFields } from '@/lib/edits/stamp';

const SEEN = { name: 'Ann', is_admin: false, region_ids: [1, 2] };

test.for([
  ['nobody else saved', { name: 'Anne' }, {}, { name: 'Anne' }, false],
  [
    'they changed another field of the form',
    { name: 'Anne' },
    { is_admin: true },
    { name: 'Anne', is_admin: true },
    true,
  ],
  ['they changed the same field', { name: 'Anne' }, { name: 'Annie' }, { name: 'Anne' }, true],
  ['they changed a field that the form lacks', { name: 'Anne' }, { circle: 'beta' }, { name: 'Anne' }, false],
  ['they made the same change', { name: 'Anne' }, { name: 'Anne' }, { name: 'Anne' }, false],
  ['only they changed anything', {}, { name: 'Annie' }, { name: 'Annie' }, false],
  [
    'ids are stored in another order',
    { name: 'Anne' },
    { region_ids: [2, 1] },
    { name: 'Anne', region_ids: [2, 1] },
    false,
  ],
] as const)('%s', ([, mine, theirs, saved, isStale]) => {
  const merged = mergeEdit({ seen: SEEN, typed: { ...SEEN, ...mine }, current: { ...SEEN, ...theirs } });

  expect([merged.values, merged.isStale]).toEqual([{ ...SEEN, ...saved }, isStale]);
});

test('a field that was not sent is neither written nor in conflict', () => {
  const typed = { name: undefined, is_admin: true };

  expect(mergeEdit({ seen: SEEN, typed, current: { ...SEEN, name: 'Annie' } })).toEqual({
    values: typed,
    touched: ['is_admin'],
    isStale: false,
  });
});

test('an instant is the same after it has been through a stamp', () => {
  const current = { starts_at: new Date(0), name: 'Ann' };
  const seen = readStamp(stampFields(current, ['starts_at', 'name']))!;

  expect(mergeEdit({ seen, typed: { ...current, name: 'Anne' }, current }).touched).toEqual(['name']);
});

test.for(['', '{', 'null', '[]', '7', '"text"'])('%j is no stamp', (text) => {
  expect(readStamp(text)).toBeUndefined();
});
