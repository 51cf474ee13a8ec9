import { type Migration, Migrator, sql } from 'kysely';
import type { Db } from './client';
import { audit } from './migrations/001-audit';
import { core } from './migrations/002-core';
import { signIn } from './migrations/003-sign-in';
import { mirror } from './migrations/004-mirror';
import { entities } from './migrations/005-entities';
import { jobs } from './migrations/006-jobs';
import { workingDay } from './migrations/007-working-day';
import { rollout } from './migrations/008-rollout';
import { office } from './migrations/009-office';
import { transition } from './migrations/010-transition';
import { lateTakes } from './migrations/011-late-takes';
import { notices } from './migrations/012-notices';
import { hours } from './migrations/013-hours';
import { oldApprovals } from './migrations/014-old-approvals';
import { access } from './migrations/015-access';
import { safeWrites } from './migrations/016-safe-writes';
import { requests } from './migrations/017-requests';
import { officeDay } from './migrations/018-office-day';
import { hospitalStates } from './migrations/019-hospital-states';
import { phone } from './migrations/020-phone';
import { imports } from './migrations/021-imports';
import { timesRead } from './migrations/022-times-read';
import { awaitedMessages } from './migrations/023-awaited-messages';
import { auditCopies } from './migrations/024-audit-copies';

/** Add to the end. A released migration is never edited, and there are no down migrations. */
const SCRIPTS = {
  '001-audit': audit,
  '002-core': core,
  '003-sign-in': signIn,
  '004-mirror': mirror,
  '005-entities': entities,
  '006-jobs': jobs,
  '007-working-day': workingDay,
  '008-rollout': rollout,
  '009-office': office,
  '010-transition': transition,
  '011-late-takes': lateTakes,
  '012-notices': notices,
  '013-hours': hours,
  '014-old-approvals': oldApprovals,
  '015-access': access,
  '016-safe-writes': safeWrites,
  '017-requests': requests,
  '018-office-day': officeDay,
  '019-hospital-states': hospitalStates,
  '020-phone': phone,
  '021-imports': imports,
  '022-times-read': timesRead,
  '023-awaited-messages': awaitedMessages,
  '024-audit-copies': auditCopies,
};

/** Brings the database up to date, in one transaction under Kysely's lock. Returns the migrations that ran. */
export async function migrate(db: Db): Promise<string[]> {
  const migrations = Object.fromEntries(
    Object.entries(SCRIPTS).map(([name, script]) => [name, toMigration(script)]),
  );

  const migrator = new Migrator({ db, provider: { getMigrations: async () => migrations } });
  const { error, results = [] } = await migrator.migrateToLatest();
  if (error) throw error;

  return results.map((result) => result.migrationName);
}

/** Undefined for a migration that this release does not have. */
export function findScript(name: string): string | undefined {
  return Object.entries(SCRIPTS).find(([candidate]) => candidate === name)?.[1];
}

function toMigration(script: string): Migration {
  return {
    up: async (db) => {
      await sql.raw(script).execute(db);
    },
  };
}

/** @deprecated Use `findScript`. */
export const scriptOf = findScript;
