import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ROOT } from '@/cli/install.mjs';
import { variables } from '@/lib/settings/variables';
import { aPort } from '@/tests/support/ports';

type Env = Record<string, string>;

export type Server = Awaited<ReturnType<typeof startServer>>;

/** `locum` as an operator starts it. */
export const { spawnLocum, runLocum, startServer } = processesOf(join(ROOT, 'cli/locum.mjs'));

export function processesOf(program: string, nodeFlags: string[] = []) {
  const spawnLocum = (args: string[], env: Env, cwd = tmpdir()) =>
    spawnNode([...nodeFlags, program, ...args], env, cwd);

  return {
    spawnLocum,
    runLocum: (args: string[], env: Env) => spawnLocum(args, env).ended,

    /** Resolves once the server says that it is ready. */
    async startServer(env: Env, command = ['start']) {
      const port = env.PORT ?? String(await aPort());
      const server = spawnLocum(command, { ...env, PORT: port });

      await new Promise<void>((resolve, reject) => {
        server.child.stdout.on('data', () => server.output.stdout.includes('is ready at') && resolve());
        server.ended.then(({ stdout, stderr }) => reject(new Error(`Locum stopped:\n${stdout}${stderr}`)));
      });

      return { ...server, port, url: `http://localhost:${port}` };
    },
  };
}

/** With these settings and none of the developer's own. */
function spawnNode(args: string[], env: Env, cwd: string) {
  const blank = Object.fromEntries(Object.keys(variables.shape).map((name) => [name, '']));

  const child = spawn(process.execPath, args, {
    cwd,
    env: { ...process.env, ...blank, ...env },
    stdio: ['ignore', 'pipe', 'pipe'],
  });

  const output = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr'] as const) {
    child[name].setEncoding('utf8').on('data', (text) => {
      output[name] += text;
    });
  }

  const ended = once(child, 'close').then(([exitCode]) => ({
    exitCode: exitCode as number | null,
    ...output,
  }));

  return {
    child,
    output,
    ended,
    stop(signal: NodeJS.Signals = 'SIGTERM') {
      child.kill(signal);
      return ended;
    },
  };
}
