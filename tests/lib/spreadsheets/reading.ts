import { isRefusal, type Refusal } from '@/lib/refusal';
import { readSpreadsheet } from '@/lib/spreadsheets/read-spreadsheet';
import type { Sheet, SheetRow } from '@/lib/spreadsheets/sheet';

type File = string | Buffer;

export async function readSheets(file: File): Promise<Sheet[]> {
  const sheets = await readSpreadsheet(Buffer.from(file));
  if (isRefusal(sheets)) throw new Error(sheets.message);

  return sheets;
}

export async function readRows(file: File): Promise<SheetRow[]> {
  return (await readSheets(file))[0]!.rows;
}

export async function readCells(file: File): Promise<string[][]> {
  return (await readRows(file)).map(({ cells }) => cells);
}

export async function readRefusal(file: File): Promise<Refusal> {
  const result = await readSpreadsheet(Buffer.from(file));
  if (!isRefusal(result)) throw new Error(`The file was read: ${JSON.stringify(result).slice(0, 200)}`);

  return result;
}
