import { execFile, spawn } from 'node:child_process';
import { mkdir, rm, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import pRetry from 'p-retry';
import { ROOT } from '@/cli/install.mjs';
import { aPort } from '@/tests/support/ports';

/** Inside the checkout, where it finds the same Next. */
const FOLDER = join(ROOT, '.data/bench-baseline');
const NEXT = join(ROOT, 'node_modules/next/dist/bin/next');

const FILES = {
  'next.config.mjs': `export default { serverExternalPackages: ['pg'], turbopack: { root: ${JSON.stringify(ROOT)} } };`,
  'app/layout.js': `export const metadata = { title: 'Empty' };
    export default function Layout({ children }) { return <html lang="en"><body>{children}</body></html>; }`,
  'app/page.js': `export const dynamic = 'force-dynamic';
    export default function Page() { return <main><h1>Empty</h1></main>; }`,
  'app/query/route.js': `import pg from 'pg';
    export const dynamic = 'force-dynamic';
    const pool = new pg.Pool({ connectionString: process.env.DATABASE_URL });
    export async function GET() { return Response.json((await pool.query('select name from people where id = $1', [1])).rows); }`,
};

let built: Promise<unknown> | undefined;

/** Serves an empty dynamic page at `/`, and a route handler with one query at `/query`, while `work` runs. */
export async function withBaseline(DATABASE_URL: string, work: (url: string) => Promise<void>) {
  const env = { ...process.env, DATABASE_URL, NEXT_TELEMETRY_DISABLED: '1' };

  built ??= build(env);
  await built;

  const port = String(await aPort());
  const url = `http://localhost:${port}`;
  const server = spawn(process.execPath, [NEXT, 'start', '-H', '127.0.0.1', '-p', port], {
    cwd: FOLDER,
    env,
    stdio: 'ignore',
  });

  try {
    await pRetry(() => fetch(url), { retries: 100, factor: 1, minTimeout: 200 });
    await work(url);
  } finally {
    server.kill();
  }
}

async function build(env: NodeJS.ProcessEnv) {
  await rm(FOLDER, { recursive: true, force: true });

  for (const [name, text] of Object.entries(FILES)) {
    await mkdir(dirname(join(FOLDER, name)), { recursive: true });
    await writeFile(join(FOLDER, name), text);
  }

  await promisify(execFile)(process.execPath, [NEXT, 'build'], { cwd: FOLDER, env });
}
