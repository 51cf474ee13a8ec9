import { mkdtemp, rm, symlink } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build, type Plugin } from 'esbuild';
import { ROOT } from '@/cli/install.mjs';

/** These are hundreds of small files, which Node is slow to load one by one. */
const BUNDLED_PACKAGES = /^(kysely|zod)(\/|$)/;

const externals: Plugin = {
  name: 'externals',

  setup({ onResolve }) {
    // It finds the checkout from its own address.
    const install = pathToFileURL(join(ROOT, 'cli/install.mjs')).href;
    onResolve({ filter: /\/install\.mjs$/ }, () => ({ path: install, external: true }));

    onResolve({ filter: /^(\w|@\w)/ }, ({ path, kind }) =>
      kind === 'entry-point' || BUNDLED_PACKAGES.test(path) ? undefined : { path, external: true },
    );
  },
};

/** Compiles the commands once for a whole run, which saves each process that bundled-cli.ts starts from doing it. */
export default async function bundleCli() {
  const folder = await mkdtemp(join(tmpdir(), 'locum-cli-'));
  await symlink(join(ROOT, 'node_modules'), join(folder, 'node_modules'), 'junction');

  await build({
    entryPoints: [join(ROOT, 'cli/main.ts')],
    outdir: folder,
    outExtension: { '.js': '.mjs' },
    bundle: true,
    splitting: true,
    keepNames: true,
    format: 'esm',
    platform: 'node',
    plugins: [externals],
  });
  process.env.TEST_CLI_BUNDLE = join(folder, 'main.mjs');

  return () => rm(folder, { recursive: true });
}
