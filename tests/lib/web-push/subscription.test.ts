import { createECDH, randomBytes } from 'node:crypto';
import { expect, test } from 'vitest';
import { readSettings } from '@/lib/settings/settings';
import { readSubscription } from '@/lib/web-push/subscription';
import { deriveVapid } from '@/lib/web-push/vapid';

// These only read addresses. Nothing is sent to any of them.

const TEST_ORIGIN = 'http://127.0.0.1:8030';
const FCM = 'https://fcm.googleapis.com/fcm/send/abc';
const keys = {
  p256dh: createECDH('prime256v1').generateKeys('base64url'),
  auth: randomBytes(16).toString('base64url'),
};

test.each([
  FCM,
  'https://updates.push.services.mozilla.com/wpush/v2/abc',
  'https://web.push.apple.com/abc',
  'https://wns2-by3p.notify.windows.com/w/?token=abc',
  `${TEST_ORIGIN}/abc`,
])('%s is accepted', (endpoint) => {
  expect(readSubscription({ endpoint, keys }, TEST_ORIGIN)).toEqual({
    endpoint,
    public_key: keys.p256dh,
    auth_secret: keys.auth,
  });
});

test.each([
  'http://fcm.googleapis.com/abc',
  'https://fcm.googleapis.com:8443/abc',
  'https://ann:secret@fcm.googleapis.com/abc',
  'https://fcm.googleapis.com@example.com/abc',
  'https://fcm.googleapis.com.example.com/abc',
  'https://example.com/fcm.googleapis.com',
  'https://notpush.apple.com/abc',
  'https://storage.googleapis.com/abc',
  'http://127.0.0.1:8031/abc',
  `blob:${TEST_ORIGIN}/abc`,
  'fcm.googleapis.com',
  '',
])('"%s" is refused', (endpoint) => {
  expect(readSubscription({ endpoint, keys }, TEST_ORIGIN)).toMatchObject({ refused: 'unknown_service' });
});

test.each([
  ['loopback with no setting', { endpoint: `${TEST_ORIGIN}/abc`, keys }, 'unknown_service'],
  ['nothing', null, 'malformed'],
  ['no keys', { endpoint: FCM }, 'malformed'],
  ['a very long endpoint', { endpoint: FCM + 'a'.repeat(2000), keys }, 'too_long'],
  ['a short secret', { endpoint: FCM, keys: { ...keys, auth: 'abcd' } }, 'bad_keys'],
  ['an empty key', { endpoint: FCM, keys: { ...keys, p256dh: '' } }, 'bad_keys'],
  [
    'a key off the curve',
    { endpoint: FCM, keys: { ...keys, p256dh: Buffer.alloc(65, 4).toString('base64url') } },
    'bad_keys',
  ],
])('%s is refused', (_, json, refused) => {
  expect(readSubscription(json)).toMatchObject({ refused });
});

test('WEB_PUSH_TEST_ORIGIN must be an origin on loopback', () => {
  const read = (WEB_PUSH_TEST_ORIGIN: string) => readSettings({ WEB_PUSH_TEST_ORIGIN }).webPushTestOrigin;

  expect(read(' HTTP://LocalHost:8030/ ')).toBe('http://localhost:8030');
  expect(() => read('http://127.0.0.1.example.com')).toThrow('WEB_PUSH_TEST_ORIGIN must be on this machine');
  expect(() => read('8030')).toThrow('WEB_PUSH_TEST_ORIGIN must be an address');
});

test('the keys follow from the secret alone', () => {
  const keyOf = (authSecret: string, appUrl: string) => deriveVapid({ authSecret, appUrl }).publicKey;

  // A change to this would silence every phone until it next opened the app.
  expect(keyOf('a secret for tests only', 'https://a.example.com')).toMatchInlineSnapshot(
    `"BFu-Myf_PIbTToLquX4hw8jWdOJbGPpoPl9NMm9VOcqqQ2ueO7I2eU1kM-H1MpP-SqrxdRM0ju8qBGVhbzKzpl8"`,
  );
  expect(keyOf('one secret', 'https://a.example.com')).toBe(keyOf('one secret', 'https://b.example.com'));
  expect(keyOf('one secret', 'https://a.example.com')).not.toBe(keyOf('another', 'https://a.example.com'));
});

test.each([
  ['https://shifts.example.com', 'office@vets.example', 'https://shifts.example.com'],
  ['https://localhost:3000', 'Locum <office@vets.example>', 'mailto:office@vets.example'],
  ['http://localhost:3000', 'Locum <locum@localhost>', 'mailto:locum@example.com'],
  ['http://127.0.0.1:3000', 'Locum <locum@127.0.0.1>', 'mailto:locum@example.com'],
])('at %s, with mail from %s, the subject is %s', (appUrl, from, subject) => {
  expect(deriveVapid({ authSecret: 'one secret', appUrl, mail: { smtpUrl: '', from } }).subject).toBe(
    subject,
  );
});
