// Columns and hospitals that the page offers in lists are given to the command by name.
import { InvalidArgumentError } from 'commander';
import type { Db } from '@/db/client';
import type { Importer, ImportOrder } from '@/lib/imports/importer';
import { indexByName, nameKey, preferActive } from '@/lib/imports/names/keys';
import type { ColumnUse, ImportPreview, Mapping } from '@/lib/imports/preview';
import { readOrder } from '@/lib/imports/read-order';
import { quote } from '@/lib/spreadsheets/cells/misread';
import { stop, unlessRefused } from './stop';

export interface ColumnChoice {
  heading: string;
  /** Empty to leave the column out. */
  label: string;
}

/** A heading may have an equals sign in it, and no field's label has. */
export function asColumnChoices(text: string, earlier: ColumnChoice[] = []): ColumnChoice[] {
  const at = text.lastIndexOf('=');
  if (at < 0) throw new InvalidArgumentError('Write it as "Heading=Field", or "Heading=" to leave it out.');

  return [...earlier, { heading: text.slice(0, at).trim(), label: text.slice(at + 1).trim() }];
}

export async function makeMapping(
  importer: Importer,
  order: ImportOrder,
  choices: ColumnChoice[],
): Promise<Mapping> {
  // Any choice at all keeps the file from being turned down as one of another kind.
  const mapping = Object.fromEntries(choices.map(({ heading }) => [heading, '']));
  const { columns, fields } = unlessRefused(await readOrder(importer, { ...order, mapping })).about;

  return Object.fromEntries(
    choices.map((choice) => [findColumnName(columns, choice), findFieldName(fields, choice)]),
  );
}

export async function findHospitalId(db: Db, typed: string): Promise<number> {
  const hospitals = await db.selectFrom('hospitals').select(['id', 'name', 'is_active']).execute();
  const byName = indexByName(hospitals, ({ name }) => name);
  const [hospital, another] = preferActive(byName.find(typed));

  if (!hospital) stop(`${quote(typed)} is no hospital that Locum knows.${byName.suggest(typed)}`);
  if (another) stop(`${quote(typed)} is the name of several hospitals.`);
  if (!hospital.is_active) stop(`${hospital.name} is no longer in use.`);

  return hospital.id;
}

function findColumnName(columns: ColumnUse[], { heading, label }: ColumnChoice): string {
  const alike = columns.filter(({ name }) => nameKey(name) === nameKey(heading));
  const column = alike.find(({ name }) => name === heading) ?? alike[0];

  if (!column) {
    const names = columns.map(({ name }) => quote(name)).join(', ');
    stop(`The file has no column ${quote(heading)}. Its columns are: ${names}.`);
  }

  if (label && column.use === 'wages') stop(`${quote(column.name)} holds wages, which are never imported.`);

  return column.name;
}

function findFieldName(fields: ImportPreview['fields'], { label }: ColumnChoice): string {
  if (!label) return '';

  const field = fields.find((one) => nameKey(one.label) === nameKey(label));
  const labels = fields.map((one) => one.label).join(', ');

  return field?.name ?? stop(`${quote(label)} is not a field. Choose from: ${labels}.`);
}
