import { realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, sep } from 'node:path';

/** An installed Locum's packages lie outside its own folder, and the bundler reads nothing outside its root. */
function commonRoot() {
  const next = realpathSync(createRequire(import.meta.url).resolve('next/package.json'));

  let root = import.meta.dirname;
  while (!next.startsWith(join(root, sep)) && dirname(root) !== root) root = dirname(root);

  return root;
}

/** @type {import('next').NextConfig} */
export default {
  poweredByHeader: false,
  // `npm run typecheck` does this. Left out of the build, it is not paid for at every first start.
  typescript: { ignoreBuildErrors: true },
  serverExternalPackages: ['kysely', 'nodemailer', 'pg', 'pino', 'rate-limiter-flexible'],
  turbopack: { root: commonRoot() },
  experimental: { serverActions: { bodySizeLimit: '200kb' } },
};
