import { realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, sep } from 'node:path';
import { PHASE_DEVELOPMENT_SERVER, PHASE_PRODUCTION_SERVER } from 'next/constants.js';

/** @type {Record<string, string>} */
const COMMAND_BY_PHASE = {
  [PHASE_PRODUCTION_SERVER]: 'npm start',
  [PHASE_DEVELOPMENT_SERVER]: 'npm run dev',
};

/**
 * @param {string} phase
 * @returns {import('next').NextConfig}
 */
export default function configure(phase) {
  // Only Locum's launcher sets it.
  const buildId = process.env.LOCUM_BUILD_ID;
  const command = COMMAND_BY_PHASE[phase];

  if (command && !buildId) {
    // Next would bury a thrown error under a stack trace.
    process.stderr.write(
      `Run \`${command}\` instead: Next alone would serve Locum with no security headers and no jobs.\n`,
    );
    process.exit(1);
  }

  return {
    generateBuildId: () => buildId ?? null,
    poweredByHeader: false,
    // Its badge would cover the first tab of the phone's tab bar. Errors still show.
    devIndicators: false,
    // `npm run typecheck` does this. Left out of the build, it is not paid for at every first start.
    typescript: { ignoreBuildErrors: true },
    serverExternalPackages: ['kysely', 'nodemailer', 'pg', 'pino', 'rate-limiter-flexible', 'zipcodes'],
    turbopack: { root: commonRoot() },
    experimental: {
      // How long a prefetched tab may be shown, in seconds. Each tab freshens itself.
      staleTimes: { static: 7 * 24 * 60 * 60 },
      serverActions: { bodySizeLimit: '200kb' },
      // It would ask the internet about newer versions of Next.
      agentUpgrade: false,
      // A running server would otherwise write its icons and manifest into the build.
      isrFlushToDisk: false,
      // The tests' servers live for seconds, and need few of the pages.
      preloadEntriesOnStart: !process.env.TEST_CLI_BUNDLE,
      // Edits wait while this cache is being written, which can take many seconds.
      turbopackFileSystemCacheForDev: false,
    },
  };
}

/** An installed Locum's packages lie outside its own folder, and the bundler reads nothing outside its root. */
function commonRoot() {
  const next = realpathSync(createRequire(import.meta.url).resolve('next/package.json'));

  let root = import.meta.dirname;
  while (!next.startsWith(join(root, sep)) && dirname(root) !== root) root = dirname(root);

  return root;
}
