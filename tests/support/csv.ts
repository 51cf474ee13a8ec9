import { parse } from 'csv-parse/sync';

/** A streamed file as it is downloaded, and as a reader that knows nothing of Locum sees its rows. */
export async function readCsv(chunks: AsyncIterable<string>) {
  let text = '';
  for await (const chunk of chunks) text += chunk;

  return { text, rows: parse<Record<string, string>>(text, { bom: true, columns: true }) };
}
