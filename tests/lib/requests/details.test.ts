import { expect, test } from 'vitest';
import { readRequestDetails } from '@/lib/requests/details';

test.each([
  ['https://example.com/signin/link?token=secret', '/signin/link'],
  ['https://example.com/shifts?near=35.78,-78.64#secret', '/shifts'],
  ['https://example.com/calendar/secret.ics', '/calendar/[token]'],
  ['//calendar/secret.ics', '/calendar/[token]'],
])('the audit trail is told of %s as %s', (referer, url) => {
  expect(readRequestDetails(new Headers({ referer })).url).toBe(url);
});
