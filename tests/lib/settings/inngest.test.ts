import { expect, test } from 'vitest';
import { readSettings } from '@/lib/settings/settings';

const KEYS = { INNGEST_EVENT_KEY: 'event', INNGEST_SIGNING_KEY: 'signing' };

test.each([{}, { INNGEST_DEV: '0' }, { INNGEST_DEV: 'false' }, { INNGEST_EVENT_KEY: ' ' }])(
  'with %j the embedded runner runs the jobs',
  (env) => expect(readSettings(env).inngest).toBeUndefined(),
);

test('with both keys Inngest runs them, and its requests must be signed', () => {
  expect(readSettings({ ...KEYS, HOST: '0.0.0.0' }).inngest).toMatchObject({ isUnsigned: false });
});

test('INNGEST_DEV may give the address of the development server', () => {
  const baseUrl = 'http://127.0.0.1:8288';

  expect(readSettings({ INNGEST_DEV: baseUrl }).inngest).toMatchObject({ isUnsigned: true, baseUrl });
});

test.each([
  [{ INNGEST_EVENT_KEY: 'event' }, 'INNGEST_SIGNING_KEY must be set'],
  [{ INNGEST_SIGNING_KEY: 'signing' }, 'INNGEST_EVENT_KEY must be set'],
  [{ INNGEST_DEV: '1', HOST: '0.0.0.0' }, 'loopback'],
  [{ INNGEST_DEV: '1', ...KEYS, APP_URL: 'https://shifts.example.com' }, 'loopback'],
  [{ SCAN_OPEN_MINUTES: '7' }, 'SCAN_OPEN_MINUTES must be minutes that divide an hour'],
  [{ SCAN_SHIFTS_MINUTES: '90' }, 'SCAN_SHIFTS_MINUTES must be minutes that divide an hour'],
])('%j is refused', (env, reason) => {
  expect(() => readSettings(env)).toThrow(reason);
});
