import { expect, test } from 'vitest';
import { readReturnPath } from '@/lib/auth/return-path';

test('a page on this site is kept with its query', () => {
  expect(readReturnPath('/shifts?days=mon,tue')).toBe('/shifts?days=mon,tue');
});

test.each([
  undefined,
  'shifts',
  'https://example.com/shifts',
  '//example.com',
  '/\\example.com',
  '/\t/example.com',
  '/..//example.com',
  '/signin?to=/shifts',
])('%j leads to the home page', (wanted) => {
  expect(readReturnPath(wanted)).toBe('/');
});
