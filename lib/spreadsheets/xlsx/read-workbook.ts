import { Budget } from '../limits';
import type { Sheet } from '../sheet';
import { Unreadable } from '../unreadable';
import { openArchive } from './archive';
import { readContents } from './read-contents';
import { readSharedStrings } from './read-shared-strings';
import { readStyles } from './read-styles';
import { readWorksheet } from './read-worksheet';

const DAMAGED =
  'This file is damaged, or was cut short. Download it again, or open it in a spreadsheet program and save a new copy.';

/** The visible sheets of an xlsx workbook. */
export async function readWorkbook(bytes: Buffer): Promise<Sheet[]> {
  try {
    return await readSheets(bytes);
  } catch (error) {
    // The zip, zlib and XML libraries each have their own errors, and all mean the same to the user.
    throw error instanceof Unreadable ? error : new Unreadable('damaged', DAMAGED);
  }
}

async function readSheets(bytes: Buffer): Promise<Sheet[]> {
  const archive = await openArchive(bytes);
  const { worksheets, stringsPart, stylesPart, ...settings } = await readContents(archive);

  const workbook = {
    ...settings,
    ...(stringsPart ? await readSharedStrings(archive, stringsPart) : { strings: [], strikes: [] }),
    styles: stylesPart ? await readStyles(archive, stylesPart) : [],
  };

  const budget = new Budget();
  const sheets: Sheet[] = [];

  for (const worksheet of worksheets)
    sheets.push({ name: worksheet.name, rows: await readWorksheet(archive, worksheet, workbook, budget) });

  return sheets;
}
