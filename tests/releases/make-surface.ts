// Run in a checkout of the release. docs/development.md has the steps.
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { openCompany } from '../support/company';
import startDatabaseServer from '../support/database-server';
import { readSurface } from './surface/read-surface';

const stopDatabaseServer = await startDatabaseServer();
const company = await openCompany();

try {
  const text = JSON.stringify(await readSurface(company.locum), null, 2);
  const oneLineEach = text.replace(/\[\n[^\]]*\]/g, (parameters) => JSON.stringify(JSON.parse(parameters)));

  await writeFile(join(process.argv[2] ?? 'fixture', 'surface.json'), `${oneLineEach}\n`);
} finally {
  await company.close();
  await stopDatabaseServer();
}
