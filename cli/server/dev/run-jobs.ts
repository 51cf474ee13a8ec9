// The process that runs the jobs in development. It does not migrate: a migration is saved long before it is finished.
import { onShutdown, shutDown, shutDownOnSignals } from '@/cli/shutdown';
import { openDatabase } from '@/db/client';
import { startJobs } from '@/inngest/start-jobs';
import { readFullSettings } from '@/lib/settings/settings';
import { wire } from '@/lib/wiring';

shutDownOnSignals(() => 0);

// The launcher was killed, perhaps while this was loading.
process.once('disconnect', () => shutDown(1));
if (!process.connected) await shutDown(1);

const settings = readFullSettings(process.env);
onShutdown(await startJobs(wire(settings, openDatabase(settings.databaseUrl))));
