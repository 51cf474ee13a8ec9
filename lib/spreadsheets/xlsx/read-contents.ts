import { posix } from 'node:path';
import { cleanCell } from '../clean-cell';
import { MOST_SHEETS, tooMuch } from '../limits';
import { otherZip } from '../other-formats';
import type { Archive } from './archive';
import { type Attributes, decodeEntities, isTrue, readXml } from './read-xml';

const MOST_RELATIONSHIPS = 5_000;
const LONGEST_NAME = 100;

export interface Worksheet {
  name: string;
  part: string;
}

/** What a workbook says of itself, and where its parts are. */
export interface Contents {
  /** In the order of their tabs, without the hidden ones. */
  worksheets: Worksheet[];
  stringsPart?: string;
  stylesPart?: string;
  /** Excel for Mac used to count days from 1904. */
  countsFrom1904: boolean;
  /** Set by programs that write formulas and cannot work them out. */
  awaitsCalculation: boolean;
}

interface Relationship {
  id?: string;
  type: string;
  part: string;
}

export async function readContents(archive: Archive): Promise<Contents> {
  const main = findPart(await readRelationships(archive, ''), 'officeDocument') ?? 'xl/workbook.xml';
  if (!/workbook\d*\.xml$/.test(main) || !archive.names.includes(main)) throw otherZip(archive.names);

  const related = await readRelationships(archive, main);
  const present = related.filter(({ part }) => archive.names.includes(part));

  const contents: Contents = {
    worksheets: [],
    stringsPart: findPart(present, 'sharedStrings'),
    stylesPart: findPart(present, 'styles'),
    countsFrom1904: false,
    awaitsCalculation: false,
  };

  let sheetCount = 0;

  await readXml(archive, main, {
    open(name, attributes) {
      if (name === 'workbookPr') contents.countsFrom1904 ||= isTrue(attributes.date1904);
      if (name === 'calcPr') contents.awaitsCalculation = isTrue(attributes.fullCalcOnLoad);
      if (name !== 'sheet') return;

      sheetCount += 1;
      if (sheetCount > MOST_SHEETS) throw tooMuch(`more than ${MOST_SHEETS} sheets`);

      const worksheet = findWorksheet(attributes, related);
      if (worksheet) contents.worksheets.push(worksheet);
    },
  });

  return contents;
}

/** Undefined for a hidden sheet, and for one that is only a chart. */
function findWorksheet(attributes: Attributes, related: Relationship[]): Worksheet | undefined {
  if (/hidden/i.test(attributes.state ?? '')) return undefined;

  const id = Object.entries(attributes).find(([key]) => key.endsWith(':id'))?.[1];
  const target = related.find((relationship) => relationship.id === id);
  if (!target) throw new Error('A sheet has no part');

  const name = cleanCell(decodeEntities(attributes.name ?? '').slice(0, LONGEST_NAME));

  return target.type === 'worksheet' ? { name, part: target.part } : undefined;
}

async function readRelationships(archive: Archive, owner: string): Promise<Relationship[]> {
  const folder = posix.dirname(owner);
  const list = posix.join(folder, '_rels', `${posix.basename(owner)}.rels`);
  const relationships: Relationship[] = [];
  if (!archive.names.includes(list)) return relationships;

  await readXml(archive, list, {
    open(name, { Id: id, Type: type = '', Target: target = '' }) {
      if (name !== 'Relationship') return;

      const part = posix.resolve('/', folder, target.replaceAll('\\', '/')).slice(1).toLowerCase();
      if (relationships.push({ id, type: posix.basename(type), part }) > MOST_RELATIONSHIPS)
        throw new Error('Too many relationships');
    },
  });

  return relationships;
}

function findPart(relationships: Relationship[], type: string): string | undefined {
  return relationships.find((relationship) => relationship.type === type)?.part;
}
