import { expect, test } from 'vitest';
import { aCompany } from '../support/fixtures';
import { RELEASES, readReleaseFile } from './fixture';
import { listBreaks } from './surface/list-breaks';
import { readSurface, type Surface } from './surface/read-surface';

// To rename or move a function, leave `export const oldName = newName` at its old path, marked as deprecated.
test('every command, flag, setting, route, job, column and function of each release is still there', async () => {
  const present = await readSurface((await aCompany()).locum);

  for (const release of RELEASES) {
    expect.soft(listBreaks(readReleaseFile<Surface>(release, 'surface.json'), present), release).toEqual([]);
  }
});

test.for([
  ['a new name for a parameter', ['pool', 'now?'], 0],
  ['a new optional parameter', ['db', 'now?', 'limit?'], 0],
  ['a parameter that has become optional', ['db?', 'now?'], 0],
  ['a parameter that has become required', ['db', 'now'], 1],
  ['a parameter that has gone', ['db'], 1],
] as const)('%s leaves (%s), which counts as %i breaks', ([, parameters, count]) => {
  const released = { functions: { tidy: ['db', 'now?'] } };

  expect(listBreaks(released, { functions: { tidy: [...parameters] } })).toHaveLength(count);
});
