// Rewrites db/types.ts from a scratch database that has had every migration: `npm run db:types`.
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { generate, PostgresDialect } from 'kysely-codegen';
import { joinEmbeddedDatabase } from '@/cli/database/embedded';
import { openDatabase } from '@/db/client';
import { migrate } from '@/db/migrate';

const folder = await mkdtemp(join(tmpdir(), 'locum-types-'));
const server = await joinEmbeddedDatabase(folder);
const db = openDatabase(server.url);

try {
  await migrate(db);
  await generate({
    db,
    dialect: new PostgresDialect({ dateParser: 'string' }),
    outFile: 'db/types.ts',
    typeMapping: { int8: 'number', timestamptz: 'Date' },
    customImports: {
      Approval: './json-columns',
      Break: './json-columns',
      KeptHere: './json-columns',
      WiwBid: './json-columns',
      WiwRecipient: './json-columns',
    },
    overrides: {
      columns: {
        'time_entries.breaks_taken': 'Generated<Break[]>',
        'time_entries.earlier_approval': 'Approval | null',
        'time_entries.kept_here': 'KeptHere | null',
        'wiw_openshift_approval_requests.user_requests': 'WiwBid[]',
        'wiw_swaps.statuses': 'Generated<WiwRecipient[]>',
        'wiw_times.worked_breaks': 'Generated<Break[]>',
      },
    },
  });
} finally {
  await db.destroy();
  await server.leave();
  await rm(folder, { recursive: true });
}
