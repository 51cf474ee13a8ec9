import { z } from 'zod';
import { encodeCredentials } from './credentials';
import { isLoopback } from './loopback';

// Each message completes a sentence that starts with the setting's name.

const wholeNumber = (min: number, max: number) => {
  const error = `must be a whole number from ${min} to ${max}`;

  return z.coerce.number({ error }).int({ error }).min(min, { error }).max(max, { error });
};

const url = (schemes: string[], example: string) =>
  z.string().refine((text) => schemes.some((scheme) => URL.parse(text)?.protocol === `${scheme}:`), {
    error: `must be an address like ${example}`,
    abort: true,
  });

const ENCODE_IT = 'must have its password encoded: write @ as %40, / as %2F, ? as %3F, # as %23 and % as %25';

const urlWithLogin = (schemes: string[], example: string) =>
  z.string().transform(encodeCredentials).pipe(z.string(ENCODE_IT)).pipe(url(schemes, example));

const origin = (example: string) =>
  url(['http', 'https'], example)
    .refine((text) => new URL(text).href === `${new URL(text).origin}/`, `must have no path, like ${example}`)
    .transform((text) => new URL(text).origin);

const ipAddresses = z
  .string()
  .transform((text) => text.split(/[\s,]+/).filter(Boolean))
  .pipe(z.array(z.union([z.ipv4(), z.ipv6()], 'must be IP addresses with commas between them')));

/** A schedule repeats by the hour or by the day, so an interval has to divide one of them. */
const interval = (fallback: number) =>
  wholeNumber(1, 1440)
    .refine(
      (minutes) => 60 % minutes === 0 || (minutes % 60 === 0 && 1440 % minutes === 0),
      'must be minutes that divide an hour, or whole hours that divide a day, like 5, 30 or 120',
    )
    .default(fallback);

const logLevel = z
  .string()
  .toLowerCase()
  .pipe(z.enum(['debug', 'info', 'warn', 'error', 'silent'], 'must be debug, info, warn, error or silent'));

/** Every setting that Locum reads from the environment. docs/configuration.md describes them. */
export const variables = z.object({
  PORT: wholeNumber(1, 65_535).default(3000),
  HOST: z.string().default('127.0.0.1'),
  APP_URL: origin('https://shifts.example.com').optional(),
  TRUSTED_PROXIES: ipAddresses.default([]),
  WORKER_PROCESS: z.stringbool('must be on or off').default(true),
  DATA_DIR: z.string().default('.data'),
  DATABASE_URL: urlWithLogin(
    ['postgres', 'postgresql'],
    'postgres://user:password@localhost:5432/locum',
  ).optional(),
  AUTH_SECRET: z.string().min(16, 'must be at least 16 characters long').optional(),
  LOG_LEVEL: logLevel.optional(),

  SMTP_URL: urlWithLogin(['smtp', 'smtps'], 'smtp://user:password@mail.example.com:587').optional(),
  MAIL_FROM: z
    .string()
    .includes('@', 'must hold an e-mail address, like Locum <office@example.com>')
    .optional(),

  WEB_PUSH_TEST_ORIGIN: origin('http://127.0.0.1:8030')
    .refine(
      (text) => isLoopback(URL.parse(text)?.hostname ?? ''),
      'must be on this machine, like http://127.0.0.1:8030',
    )
    .optional(),

  WIW_KEY: z.string().optional(),
  WIW_EMAIL: z.string().optional(),
  WIW_PASSWORD: z.string().optional(),
  WIW_USER_ID: wholeNumber(1, Number.MAX_SAFE_INTEGER).optional(),
  WIW_API_URL: origin('https://api.wheniwork.com').default('https://api.wheniwork.com'),
  WIW_LOGIN_URL: origin('https://api.login.wheniwork.com').default('https://api.login.wheniwork.com'),
  // When I Work itself is no older than this.
  WIW_SCAN_FROM: z.iso.date('must be a day like 2019-06-01').default('2010-01-01'),
  WIW_REQUESTS_PER_MINUTE: wholeNumber(10, 1_000_000_000).default(100),
  WIW_WEBHOOK_SECRET: z.string().optional(),

  SCAN_SHIFTS_MINUTES: interval(60),
  SCAN_OPEN_MINUTES: interval(5),
  SCAN_ENTITIES_MINUTES: interval(60),
  SWEEP_MINUTES: interval(2),

  INNGEST_EVENT_KEY: z.string().optional(),
  INNGEST_SIGNING_KEY: z.string().optional(),
  INNGEST_BASE_URL: url(['http', 'https'], 'http://localhost:8288').optional(),
  INNGEST_SERVE_ORIGIN: origin('https://shifts.example.com').optional(),
  INNGEST_DEV: z.string().optional(),
});

export type Variables = z.output<typeof variables>;

export type SettingName = keyof Variables;

export const SETTING_NAMES: SettingName[] = variables.keyof().options;

export function isSettingName(name: string): name is SettingName {
  return Object.hasOwn(variables.shape, name);
}
