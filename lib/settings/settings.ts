import { resolve } from 'node:path';
import { PlainError } from '@/lib/plain-error';
import { type InngestSettings, inngestSettings } from './inngest';
import { type Variables, variables } from './variables';

export type Environment = Record<string, string | undefined>;

export interface WiwSettings {
  key: string;
  email: string;
  password: string;
  userId?: number;
  apiUrl: string;
  loginUrl: string;
  requestsPerMinute: number;
  scanFrom: Date;
  /** How far ahead a full scan reads at least. Only tests set it, to be spared years of empty windows. */
  scanHorizonMs?: number;
  webhookSecret?: string;
}

export interface MailSettings {
  smtpUrl: string;
  from: string;
}

export type Intervals = Record<'shifts' | 'open' | 'entities' | 'sweep', number>;

/** The settings as given. The launcher supplies the database and the secret where they are missing. */
export interface GivenSettings {
  port: number;
  host: string;
  appUrl: string;
  trustedProxies: string[];
  /** Whether a second process takes the jobs and the office's requests. */
  hasWorkerProcess: boolean;
  dataDir: string;
  databaseUrl?: string;
  authSecret?: string;
  mail?: MailSettings;
  /** A push service on loopback, which web push may be sent to beside the browsers' own. */
  webPushTestOrigin?: string;
  wiw?: WiwSettings;
  /** In minutes. */
  intervals: Intervals;
  /** Missing when the embedded runner runs the jobs. */
  inngest?: InngestSettings;
}

export interface Settings extends GivenSettings {
  databaseUrl: string;
  authSecret: string;
}

/** Checks the environment. The first bad setting is named in one sentence, which never repeats its value. */
export function readSettings(environment: Environment): GivenSettings {
  const given = parse(environment);
  const appUrl = given.APP_URL ?? `http://localhost:${given.PORT}`;
  const mailFrom = given.MAIL_FROM ?? `Locum <locum@${new URL(appUrl).hostname}>`;

  return {
    port: given.PORT,
    host: given.HOST,
    appUrl,
    trustedProxies: given.TRUSTED_PROXIES,
    hasWorkerProcess: given.WORKER_PROCESS,
    dataDir: resolve(given.DATA_DIR),
    databaseUrl: given.DATABASE_URL,
    authSecret: given.AUTH_SECRET,
    mail: given.SMTP_URL ? { smtpUrl: given.SMTP_URL, from: mailFrom } : undefined,
    webPushTestOrigin: given.WEB_PUSH_TEST_ORIGIN,
    wiw: wiwSettings(given),
    intervals: {
      shifts: given.SCAN_SHIFTS_MINUTES,
      open: given.SCAN_OPEN_MINUTES,
      entities: given.SCAN_ENTITIES_MINUTES,
      sweep: given.SWEEP_MINUTES,
    },
    inngest: inngestSettings(given),
  };
}

/** The settings of a running app, for which nothing can be supplied any more. */
export function readFullSettings(environment: Environment): Settings {
  const { databaseUrl, authSecret, ...rest } = readSettings(environment);
  if (!databaseUrl || !authSecret) {
    throw new PlainError(
      'DATABASE_URL and AUTH_SECRET must be set unless Locum is started with `npm start`.',
    );
  }

  return { ...rest, databaseUrl, authSecret };
}

function parse(environment: Environment): Variables {
  const present = Object.keys(variables.shape).map((name) => {
    const trimmed = environment[name]?.trim() || undefined;

    // A password may well begin or end with a space.
    return [name, trimmed && name === 'WIW_PASSWORD' ? environment[name] : trimmed];
  });

  const result = variables.safeParse(Object.fromEntries(present));
  if (result.success) return result.data;

  const [issue] = result.error.issues;
  throw new PlainError(`${String(issue?.path[0])} ${issue?.message}.`);
}

function wiwSettings(given: Variables): WiwSettings | undefined {
  const { WIW_KEY: key, WIW_EMAIL: email, WIW_PASSWORD: password } = given;
  if (!key && !email && !password) return undefined;

  if (!key || !email || !password) {
    const missing = (['WIW_KEY', 'WIW_EMAIL', 'WIW_PASSWORD'] as const).filter((name) => !given[name]);
    throw new PlainError(`To connect When I Work, ${missing.join(' and ')} must be set too.`);
  }

  return {
    key,
    email,
    password,
    userId: given.WIW_USER_ID,
    apiUrl: given.WIW_API_URL,
    loginUrl: given.WIW_LOGIN_URL,
    requestsPerMinute: given.WIW_REQUESTS_PER_MINUTE,
    webhookSecret: given.WIW_WEBHOOK_SECRET,
    scanFrom: new Date(given.WIW_SCAN_FROM),
  };
}
