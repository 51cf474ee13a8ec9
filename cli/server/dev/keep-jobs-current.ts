import { fork } from 'node:child_process';
import { once } from 'node:events';
import { type FSWatcher, readdirSync, watch } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '@/cli/install.mjs';

const JOB_SOURCES = ['db', 'inngest', 'lib'];

/** One save can be several events, and one edit several files. */
const SETTLE_MS = 500;

/** Next reloads only what pages import, so jobs get a process that is replaced after each edit. Returns what stops it. */
export function keepJobsCurrent(): () => Promise<void> {
  let timer: NodeJS.Timeout | undefined;
  let hasEnded = false;
  let running = Promise.resolve(startJobProcess(onEdit));

  function onEdit(): void {
    clearTimeout(timer);

    timer = setTimeout(() => {
      running = running.then(async (stop) => {
        await stop();
        return hasEnded ? stop : startJobProcess(onEdit);
      });
    }, SETTLE_MS);
  }

  return async () => {
    hasEnded = true;
    await (await running)();
  };
}

function startJobProcess(onEdit: () => void): () => Promise<void> {
  const watchers = JOB_SOURCES.flatMap((name) => watchFolders(join(ROOT, name), onEdit));
  const child = fork(join(import.meta.dirname, 'run-jobs.ts'), { cwd: ROOT, execArgv: ['--import', 'tsx'] });
  const exited = once(child, 'exit');

  return async () => {
    for (const watcher of watchers) watcher.close();

    child.kill();
    await exited;
  };
}

/** One by one, since on Linux Node's recursive watch follows each file, and so loses one that an editor replaces. */
function watchFolders(root: string, onEdit: () => void): FSWatcher[] {
  const folders = readdirSync(root, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map((entry) => join(entry.parentPath, entry.name));

  return [root, ...folders].map((folder) => watch(folder, (_, name) => name?.startsWith('.') || onEdit()));
}
