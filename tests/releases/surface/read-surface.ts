import { execFile } from 'node:child_process';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { sql } from 'kysely';
import { ROOT } from '@/cli/install.mjs';
import type { Db } from '@/db/client';
import { getEventName } from '@/inngest/functions';
import { listJobs } from '@/inngest/jobs';
import { MODE_NAMES } from '@/lib/company/mode';
import { FEATURE_NAMES } from '@/lib/rollout/features';
import { variables } from '@/lib/settings/variables';
import { shiftReport } from '@/lib/shifts/desk/report';
import { payrollOf } from '@/lib/time-clock/office/payroll';
import type { Locum } from '@/lib/wiring';
import { listFiles, readExports } from './exports';

/** By kind, each name that somebody outside may rely on, with its parameters. An optional one ends in "?". */
export type Surface = Record<string, Record<string, string[]>>;

const METHOD = /^(GET|HEAD|POST|PUT|PATCH|DELETE|OPTIONS)$/;

/** Of the code in this checkout. `locum` must have When I Work, or its jobs would be missing. */
export async function readSurface(locum: Locum): Promise<Surface> {
  const commands = await listCommands();
  const { scripts } = JSON.parse(await readFile(join(ROOT, 'package.json'), 'utf8'));
  const jobs = listJobs(locum).map((job) => job.name);

  return {
    commands: Object.fromEntries(commands.map(({ name, parameters }) => [name, parameters])),
    flags: withoutParameters(commands.flatMap(({ flags }) => flags)),
    'npm scripts': withoutParameters(Object.keys(scripts)),
    modes: withoutParameters(MODE_NAMES),
    'rollout features': withoutParameters(FEATURE_NAMES),
    settings: withoutParameters(Object.keys(variables.shape)),
    routes: withoutParameters(listRoutes()),
    jobs: withoutParameters(jobs),
    'Inngest events': withoutParameters(jobs.map(getEventName)),
    'CSV columns': withoutParameters([
      ...(await listHeadings('shifts', shiftReport(locum.db, {}))),
      ...(await listHeadings('payroll', payrollOf([]))),
    ]),
    'table columns': withoutParameters(await listDocumentedColumns(locum.db)),
    functions: Object.fromEntries(listFunctions()),
  };
}

function withoutParameters(names: readonly string[]) {
  return Object.fromEntries(names.map((name) => [name, []]));
}

async function listCommands(): Promise<{ name: string; parameters: string[]; flags: string[] }[]> {
  const printer = new URL('print-commands.mjs', import.meta.url).href;
  const locum = join(ROOT, 'cli/locum.mjs');
  const { stdout } = await promisify(execFile)(process.execPath, ['--import', printer, locum]);

  return JSON.parse(stdout);
}

function listRoutes() {
  const pathOf = (file: string) =>
    file.replace(/^app|\/\([^/]+\)|\/\w+\.tsx?$/g, '').replace(/\[\w+\]/g, '*') || '/';

  const handlers = readExports(listFiles('app', /\/route\.tsx?$/)).filter(({ name }) => METHOD.test(name));

  return [
    ...listFiles('app', /\/page\.tsx$/).map((file) => `GET ${pathOf(file)}`),
    ...handlers.map(({ file, name }) => `${name} ${pathOf(file)}`),
    ...listFiles('app', /^app\/manifest\.ts$/).map(() => 'GET /manifest.webmanifest'),
    ...listFiles('public', /\w\.\w+$/).map((file) => file.replace('public', 'GET ')),
  ];
}

/** With their places, since a spreadsheet's formulas go by those. */
async function listHeadings(file: string, csv: AsyncGenerator<string>) {
  const { value: firstLine } = await csv.next();

  return String(firstLine)
    .trim()
    .split(',')
    .map((heading, index) => `${file} ${index + 1}: ${heading}`);
}

/** Those that docs/audit.md describes, with their types. */
async function listDocumentedColumns(db: Db) {
  const { rows } = await sql<{ name: string }>`
    select format('%s.%s %s', table_name, column_name, udt_name) as name
    from information_schema.columns
    where table_schema = current_schema() and (
      table_name = 'audits'
      or table_name = 'shifts'
        and column_name in ('id', 'wiw_id', 'doctor_id', 'starts_at', 'ends_at', 'status', 'shift_version')
      or table_name in (select table_name from information_schema.columns where column_name = 'synced_at')
        and column_name <> 'digest'
    )
    order by table_name, ordinal_position
  `.execute(db);

  return rows.map(({ name }) => name);
}

function listFunctions() {
  const files = ['lib', 'db', 'inngest'].flatMap((folder) => listFiles(folder, /\.ts$/));

  return readExports(files).flatMap(({ file, name, parameters }) =>
    parameters ? [[`${file} ${name}`, parameters] as const] : [],
  );
}
