import { cpus, totalmem } from 'node:os';
import { parseArgs } from 'node:util';
import { benchAudit } from './audit';
import { benchBrowser } from './browser';
import { benchBusy } from './busy';
import { benchClockIns } from './clock-ins';
import { type BenchCompany, FULL_SIZE, openBenchCompany } from './company';
import { benchCsv } from './csv';
import { printResults, progress, repeat } from './measure';
import { benchOffice } from './office';
import { benchPages } from './pages';
import { benchPublishing } from './publishing';
import { benchRecalc } from './recalc';
import { benchScanHour } from './scan-hour';
import { benchImport, benchOpenScan, benchRescan } from './scans';
import { benchSpreadsheets } from './spreadsheets';
import { openStore } from './store';
import { benchTakes } from './takes';
import { benchTaps } from './taps';
import { benchTimesImport } from './times-import';
import { benchVisit } from './visit';

/** Each gets fresh copies of the companies, so that any can run alone. */
const BENCHES = {
  import: atEachSize(benchImport),
  times: atEachSize(benchTimesImport),
  hour: atEachSize(benchScanHour),
  rescan: atEachSize(benchRescan),
  open: atEachSize(benchOpenScan),
  recalc: atEachSize(benchRecalc),
  audit: atEachSize(benchAudit),
  csv: atEachSize(benchCsv),
  pages: atEachSize(benchPages),
  office: () => withCompanies(sizes, benchOffice),
  busy: atEachSize(benchBusy),
  takes: atLargestSize(benchTakes),
  'clock-ins': atLargestSize(benchClockIns),
  publishing: atLargestSize(benchPublishing),
  browser: atLargestSize(benchBrowser),
  taps: atLargestSize(benchTaps),
  visit: atLargestSize(benchVisit),
  spreadsheets: atLargestSize(benchSpreadsheets),
};

const { values } = parseArgs({
  options: { only: { type: 'string' }, size: { type: 'string' }, keep: { type: 'string' } },
});
const wanted = values.only?.split(',') ?? Object.keys(BENCHES);
const sizes = values.size ? [Number(values.size)] : [FULL_SIZE / 10, FULL_SIZE];

if (!wanted.every((name) => name in BENCHES) || !sizes.every((size) => size >= 5000)) {
  console.error(
    `Usage: npm run bench -- [--only ${Object.keys(BENCHES).join(',')}] [--size SHIFTS, from 5000] [--keep FOLDER]`,
  );
  process.exit(1);
}

const store = await openStore(values.keep);
let hasFailed = false;

for (const [name, bench] of Object.entries(BENCHES).filter(([each]) => wanted.includes(each))) {
  progress(name);

  await bench().catch((error) => {
    console.error(error);
    hasFailed = true;
  });
}

console.log(
  `\n${cpus().length} cores (${cpus()[0]?.model}), ${Math.round(totalmem() / 2 ** 30)} GiB, Node ${process.version}\n`,
);
printResults();

await store.close();
process.exit(hasFailed ? 1 : 0);

function atEachSize(bench: (company: BenchCompany) => Promise<void>) {
  return async () => {
    for (const size of sizes) await withCompanies([size], ([company]) => bench(company!));
  };
}

function atLargestSize(bench: (company: BenchCompany) => Promise<void>) {
  return () => withCompanies(sizes.slice(-1), ([company]) => bench(company!));
}

/** For work that compares the sizes in turns, it is `() => withCompanies(sizes, bench)`. */
async function withCompanies(chosen: number[], bench: (companies: BenchCompany[]) => Promise<void>) {
  const companies = await repeat(chosen.length, (index) => openBenchCompany(store, chosen[index]!));

  try {
    await bench(companies);
  } finally {
    await Promise.all(companies.map((company) => company.close()));
  }
}
