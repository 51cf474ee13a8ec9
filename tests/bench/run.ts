import { mkdtemp, rm } from 'node:fs/promises';
import { cpus, tmpdir, totalmem } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { joinEmbeddedDatabase } from '@/cli/database/embedded';
import { benchAudit } from './audit';
import { benchBrowser } from './browser';
import { FULL_SIZE, openBenchCompany } from './company';
import { benchCsv } from './csv';
import { printResults, progress } from './measure';
import { benchPages } from './pages';
import { benchRecalc } from './recalc';
import { benchImport, benchOpenScan, benchRescan } from './scans';
import { benchSpreadsheets } from './spreadsheets';
import { benchTakes } from './takes';
import { benchTaps } from './taps';

/** In this order, since each leaves the company as the next needs it. The first always runs. */
const BENCHES = {
  import: benchImport,
  rescan: benchRescan,
  open: benchOpenScan,
  recalc: benchRecalc,
  audit: benchAudit,
  csv: benchCsv,
  pages: benchPages,
  takes: benchTakes,
  browser: benchBrowser,
  taps: benchTaps,
  spreadsheets: benchSpreadsheets,
};

const { values } = parseArgs({ options: { only: { type: 'string' }, size: { type: 'string' } } });
const wanted = values.only?.split(',') ?? Object.keys(BENCHES);
const sizes = values.size ? [Number(values.size)] : [FULL_SIZE / 10, FULL_SIZE];

if (!wanted.every((name) => name in BENCHES) || !sizes.every((size) => size >= 5000)) {
  console.error(
    `Usage: npm run bench -- [--only ${Object.keys(BENCHES).join(',')}] [--size SHIFTS, from 5000]`,
  );
  process.exit(1);
}

const folder = await mkdtemp(join(tmpdir(), 'locum-bench-'));
const server = await joinEmbeddedDatabase(folder);
process.env.TEST_DATABASE_URL = server.url;

try {
  for (const size of sizes) {
    const company = await openBenchCompany(size, {
      isLargest: size === sizes.at(-1),
      isQuick: !wanted.includes('import'),
    });

    try {
      for (const [name, bench] of Object.entries(BENCHES)) {
        if (name !== 'import' && !wanted.includes(name)) continue;

        progress(`${size} shifts: ${name}`);
        await bench(company);
      }
    } finally {
      await company.close();
    }
  }
} finally {
  console.log(
    `\n${cpus().length} cores (${cpus()[0]?.model}), ${Math.round(totalmem() / 2 ** 30)} GiB, Node ${process.version}\n`,
  );
  printResults();

  await server.leave();
  await rm(folder, { recursive: true });
}

process.exit(0);
