import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import pg from 'pg';
import { SMTPServer } from 'smtp-server';
import { expect, onTestFinished, test } from 'vitest';
import { createMailer } from '@/lib/mail/mailer';
import { readSettings } from '@/lib/settings/settings';

const PASSWORDS = [
  ...['ab/cd+e', '12/34', '/ab', 'a@b', 'a#b', '12#', 'a?b', '12?a=b', 'a:b', 'a b', 'a\\b', 'ñ€'].map(
    (typed) => [typed, typed],
  ),
  ...['100%', 'a%zz', 'ab%cd', '50%10'].map((typed) => [typed, typed]),
  ['ab%2Fcd%25', 'ab/cd%'],
  ['a@b%23', 'a@b#'],
];

test.each(PASSWORDS)('%s in DATABASE_URL reaches the driver as %s', (typed, password) => {
  const { databaseUrl } = readSettings({
    DATABASE_URL: `postgres://locum:${typed}@localhost:6543/vets?application_name=ann@work`,
  });

  expect(new pg.Client(databaseUrl)).toMatchObject({
    user: 'locum',
    password,
    host: 'localhost',
    port: 6543,
    database: 'vets',
  });
  expect(readSettings({ DATABASE_URL: databaseUrl }).databaseUrl, 'Read again by the app').toBe(databaseUrl);
});

test('a mail server is given the whole password, and a user name that is an address', async () => {
  const logins: object[] = [];
  const server = new SMTPServer({
    disabledCommands: ['STARTTLS'],
    disableReverseLookup: true,
    onData: (stream, _, done) => stream.resume().on('end', () => done()),
    onAuth({ username, password }, _, done) {
      logins.push({ username, password });
      done(null, { user: username });
    },
  });
  const listener = server.listen(0, '127.0.0.1');
  await once(listener, 'listening');
  onTestFinished(() => server.close());

  const { port } = listener.address() as AddressInfo;
  const { mail } = readSettings({ SMTP_URL: `smtp://ann@example.com:ab/cd+e#?%@127.0.0.1:${port}` });
  const letter = { subject: 'Hello', heading: 'Hello', paragraphs: [], footnote: 'Bye' };
  await createMailer(mail!).send('ben@example.com', letter);

  expect(logins).toEqual([{ username: 'ann@example.com', password: 'ab/cd+e#?%' }]);
});

test.each([
  'postgres://localhost/vets',
  'postgres://localhost/vets@work',
  'postgres://localhost:5432/vets?user=ann@work&password=a',
  'postgres://locum:pw@localhost/vets@work',
  'postgres://locum:pw@[::1]:5432/vets?sslrootcert=/home/ann@work/ca.pem',
])('%s is left as it is', (url) => {
  expect(readSettings({ DATABASE_URL: url }).databaseUrl).toBe(url);
});

test.each(['hunter2@b/c', 'hunter2@b#c', 'hunter2/%2F', 'hunter2%40%'])(
  '%s can be read in two ways, and gets a sentence about encoding it',
  (typed) => {
    for (const [name, scheme] of Object.entries({ SMTP_URL: 'smtp', DATABASE_URL: 'postgres' })) {
      const read = () => readSettings({ [name]: `${scheme}://ann:${typed}@localhost:2525` });

      expect(read).toThrow(new RegExp(`^${name} must .+ %2F`));
      expect(read).not.toThrow('hunter2');
    }
  },
);
