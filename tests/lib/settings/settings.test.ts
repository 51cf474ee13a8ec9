import { expect, test } from 'vitest';
import { readSettings } from '@/lib/settings/settings';

test('nothing need be set, and a blank setting is an unset one', () => {
  expect(readSettings({ PORT: ' ', WIW_KEY: '' })).toMatchObject({
    port: 3000,
    host: '127.0.0.1',
    wiw: undefined,
  });
});

test.each([
  ['PORT', '70000'],
  ['PORT', 'eighty'],
  ['APP_URL', 'https://example.com/locum'],
  ['DATABASE_URL', 'mysql://user:hunter2@localhost/locum'],
  ['AUTH_SECRET', 'hunter2'],
  ['TRUSTED_PROXIES', '192.0.2.1, nginx'],
  ['WIW_API_URL', 'https://example.com/2'],
  ['WIW_SCAN_FROM', '2027-02-31'],
])('%s=%s gets one sentence, which names the setting and not its value', (name, value) => {
  const read = () => readSettings({ [name]: value });

  expect(read).toThrow(new RegExp(`^${name} must [^\n]+\\.$`));
  expect(read).not.toThrow(value);
});

test('half a login to When I Work names the rest', () => {
  expect(() => readSettings({ WIW_KEY: 'key' })).toThrow('WIW_EMAIL and WIW_PASSWORD must be set too');
});

test('a password is used as it was given, spaces and all', () => {
  const { wiw } = readSettings({ WIW_KEY: 'key', WIW_EMAIL: 'a@example.com', WIW_PASSWORD: ' two words ' });

  expect(wiw?.password).toBe(' two words ');
});
