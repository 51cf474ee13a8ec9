import { parseEnv } from 'node:util';
import { expect, test } from 'vitest';
import { load } from './saved';

const LONG = 'hunter2-hunter2-hunter2';

test.each([
  'PORT=3000#ours',
  'PORT=3000 # ours',
  'APP_URL=https://example.com # ours',
  'export PORT=3000\nexport WIW_KEY=\nHOST=::1',
  'WIW_KEY= # ask the office\nPORT=3000',
  'DATA_DIR=/srv/our data # moved in May',
  'WIW_PASSWORD=" a #b " # ours',
  'WIW_PASSWORD="ab"#ours',
  `WIW_PASSWORD='a"b\\n$c'`,
  'WIW_PASSWORD=`a"b\'c`',
  "WIW_PASSWORD=it's=$5",
  'TRUSTED_PROXIES="192.0.2.1,\n  192.0.2.2"\nPORT=3000',
  'TRUSTED_PROXIES="192.0.2.1\\n192.0.2.2"',
  'DATABASE_URL=postgres://locum:pw@localhost/locum # ask ann@example.com',
  'DATABASE_URL=postgres://locum:pw@localhost/locum#ours\nSMTP_URL=#later',
  'PORT=3000\nPORT=3000',
  'WIW_KEY=\nWIW_KEY=key',
  'https_proxy=http://localhost:3128#ours\nOTHER_PASSWORD=a #b\nOTHER_KEY="a\nb=c\\nd"',
])('%j means what it means to Node, and nothing is said', (text) => {
  expect(load(text)).toEqual({ environment: parseEnv(text), warnings: [] });
});

test.each([
  ['WIW_PASSWORD=vet#2027', { WIW_PASSWORD: 'vet#2027' }],
  ['WIW_PASSWORD="vet\\new"', { WIW_PASSWORD: 'vet\\new' }],
  ['INNGEST_SIGNING_KEY=a#b', { INNGEST_SIGNING_KEY: 'a#b' }],
  [`AUTH_SECRET=short#${LONG}`, { AUTH_SECRET: `short#${LONG}` }],
  ['SMTP_URL=smtp://ann:12#ab@localhost # ours', { SMTP_URL: 'smtp://ann:12#ab@localhost' }],
  ['MAIL_FROM=Vets#1 <a@example.com> # ours', { MAIL_FROM: 'Vets#1 <a@example.com>' }],
  ['MAIL_FROM="Vets, Inc." <a@example.com>', { MAIL_FROM: '"Vets, Inc." <a@example.com>' }],
  ['\tport\t=\u00a03000\t', { PORT: '3000' }],
  ['Wiw_Password = "a b"', { WIW_PASSWORD: 'a b' }],
  ['; PORT=1\n// PORT=2\n  # PORT=3\nHOST=::1', { HOST: '::1' }],
])('%j is taken as it was meant', (text, environment) => {
  expect(load(text)).toEqual({ environment, warnings: [] });
});

test.each([
  ['WIW_PASSWORD=hunter2 #2027', /^WIW_PASSWORD on line 1 .+ quotes/],
  ['WIW_PASSWORD = #hunter2', /^WIW_PASSWORD on line 1 .+ quotes/],
  ['WIW_WEBHOOK_SECRET=#hunter2', /^WIW_WEBHOOK_SECRET on line 1 .+ quotes/],
  ['WIW_KEY=hunter2#a # ours', /^WIW_KEY on line 1 .+ quotes/],
  ['SMTP_URL=smtp://ann:12 #hunter2@localhost', /^SMTP_URL on line 1 .+ quotes/],
  ['PORT=3000\nWIW_PASSWORD="hunter2', /^WIW_PASSWORD on line 2 .+ not closed/],
  ['WIW_PASSWORD="hunter2\nMAIL_FROM="a@example.com"', /^WIW_PASSWORD on line 1 .+ not closed/],
  ['OTHER="hunter2\nDATA_DIR=/srv\nLAST=a"', /^Line 1 .+ not closed/],
  ['WIW_PASSWORD="hunter2"b"', /^WIW_PASSWORD on line 1 .+ after its closing quote/],
  ['WIW_PASSWORD="hunter2"#b"', /^WIW_PASSWORD on line 1 .+ after its closing quote/],
  ['WIW_PASSWORD=“hunter2”', /^WIW_PASSWORD on line 1 .+ curly/],
  ['DATA_DIR=‘/srv/hunter2’', /^DATA_DIR on line 1 .+ curly/],
  ['WIW_PASSWORD: hunter2', /^Line 1 .+ WIW_PASSWORD=value/],
  ['set DATA_DIR=hunter2', /^Line 1 .+ DATA_DIR=value/],
])('%j stops the command, with a sentence that does not repeat the value', (text, sentence) => {
  expect(() => load(text)).toThrow(sentence);
  expect(() => load(text)).not.toThrow('hunter2');
});

test.each([
  [`AUTH_SECRET=${LONG}#more`, { AUTH_SECRET: LONG }, /^AUTH_SECRET on line 1 .+ signs everybody out/],
  ['WIW_KEY=hunter2 # ours', { WIW_KEY: 'hunter2' }, /^WIW_KEY on line 1 .+ up to its #/],
  [`AUTH_SECRET=${LONG} # ours`, { AUTH_SECRET: LONG }, /^AUTH_SECRET on line 1 .+ signs everybody out/],
  [`AUTH_SECRET=#${LONG}`, { AUTH_SECRET: '' }, /^AUTH_SECRET on line 1 .+ signs everybody out/],
  [`AUTH_SECRET=“${LONG}”`, { AUTH_SECRET: `“${LONG}”` }, /^AUTH_SECRET on line 1 .+ signs everybody out/],
  ['DATA_DIR=/srv/hunter2#old', { DATA_DIR: '/srv/hunter2' }, /^DATA_DIR on line 1 .+ up to its #/],
  ['WIW_KEY=hunter2\nWIW_KEY=b', { WIW_KEY: 'b' }, /^WIW_KEY .+ lines 1 and 2 .+ line 2 is used/],
  ['PORT=4000\nport=5000', { PORT: '4000' }, /^PORT .+ lines 1 and 2 .+ line 1 is used/],
  ['hunter2\nPORT=4000', { PORT: '4000' }, /^Line 1 of \.env .+ skipped/],
])('%j goes on working, with a warning that does not repeat the value', (text, environment, warning) => {
  expect(load(text)).toEqual({ environment, warnings: [expect.stringMatching(warning)] });
  expect(load(text).warnings.join()).not.toContain('hunter2');
});

test('a line that the environment overrides cannot stop a command', () => {
  expect(load('WIW_KEY=a #b', { WIW_KEY: '' })).toEqual({ environment: { WIW_KEY: '' }, warnings: [] });
});

test.each([
  ['WIW_PASWORD', 'WIW_PASSWORD'],
  ['WIW_PASSWROD', 'WIW_PASSWORD'],
  ['DATABSE_URL', 'DATABASE_URL'],
  ['SCAN_SHIFT_MINUTES', 'SCAN_SHIFTS_MINUTES'],
])('%s gets a hint, from the file and from the environment, unless %s is set', (name, meant) => {
  const hint = [expect.stringMatching(new RegExp(`^${name} .+ Did you mean ${meant}\\?$`))];

  expect(load(`${name}=a`).warnings).toEqual(hint);
  expect(load('', { [name]: 'a' }).warnings).toEqual(hint);
  expect(load('', { [name]: 'a', [meant]: 'b' }).warnings).toEqual([]);
});

test.each(['PROT', 'DATADIR', 'WIW-EMAIL', 'SMPT_URL', 'TRUSTED_PROXY'])(
  '%s in the file gets a hint',
  (name) => {
    expect(load(`${name}=a`).warnings).toEqual([expect.stringContaining('Did you mean')]);
  },
);

test("other programs' variables get no hint", () => {
  const anywhere = 'HOME HOSTNAME PGPORT API_URL GIT_EMAIL DB_PASSWORD DATABASE_USER INNGEST_ENV';
  const inEnvironment = `${anywhere} PORTS LOGLEVEL XDG_DATA_DIRS OAUTH_SECRET WIN_PASSWORD`;

  const file = `${anywhere.replaceAll(' ', '=a\n')}=a`;
  const environment = Object.fromEntries(inEnvironment.split(' ').map((name) => [name, 'a']));

  expect([load(file).warnings, load('', environment).warnings]).toEqual([[], []]);
});
