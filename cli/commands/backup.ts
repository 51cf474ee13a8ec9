import { existsSync } from 'node:fs';
import { rm, stat } from 'node:fs/promises';
import { resolve } from 'node:path';
import type { Command } from 'commander';
import { backUp, getDraftPath } from '@/db/backup/back-up';
import { readFrames } from '@/db/backup/frames';
import { restore } from '@/db/backup/restore';
import { PlainError, reasonOf } from '@/lib/plain-error';
import { prepareDatabase, reachDatabase } from '../database/prepare';
import { connect, openLocum } from '../open-locum';
import { onShutdown } from '../shutdown';
import { print, say, showProgress } from '../terminal';

export function backupCommands(program: Command): void {
  program
    .command('backup')
    .description('write the whole database to one file; the app may be running')
    .argument('<file>', 'replaced if it is an earlier backup')
    .action(async (file: string) => {
      if (existsSync(file) && !(await looksLikeBackup(file))) {
        throw new PlainError(`${resolve(file)} exists and is not a Locum backup, so it was left alone.`);
      }

      const { db } = await openLocum();
      onShutdown(() => rm(getDraftPath(file), { force: true }));

      await backUp(db, file, (table) => showProgress(`Writing ${table}`)).catch((error) => {
        throw new PlainError(`No backup was written: ${reasonOf(error)}.`);
      });
      print(`Wrote ${resolve(file)}, ${((await stat(file)).size / 1e6).toFixed(1)} MB.`);
    });

  program
    .command('restore')
    .description('rebuild an empty database from a backup')
    .argument('<file>')
    .action(async (file: string) => {
      showProgress('Checking the file');
      await verify(file).catch((error) => {
        throw new PlainError(
          `Nothing was restored: ${resolve(file)} is missing or damaged (${reasonOf(error)}).`,
        );
      });

      const { db, databaseUrl } = await connect();
      await reachDatabase(db, databaseUrl);

      const { leftOut } = await restore(db, file, (table) => showProgress(`Restoring ${table}`)).catch(
        (error) => {
          throw new PlainError(`Nothing was restored: ${reasonOf(error)}.`);
        },
      );
      await prepareDatabase(db, databaseUrl);

      if (leftOut.length > 0) say(`These tables are not Locum's, and were left out: ${leftOut.join(', ')}.`);
      print(`Restored ${resolve(file)}.`);
    });
}

async function verify(file: string): Promise<void> {
  for await (const _ of readFrames(file));
}

async function looksLikeBackup(file: string): Promise<boolean> {
  // A device or a pipe has no size either, and must not be replaced by a file.
  const found = await stat(file);
  if (!found.isFile()) return false;

  const frames = readFrames(file);
  const first = await frames.next().catch(() => undefined);
  await frames.return(undefined);

  // An empty file is what `mktemp` leaves.
  return first?.value?.kind === 'head' || found.size === 0;
}
