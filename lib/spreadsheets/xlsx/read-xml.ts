import { setImmediate as nextTurn } from 'node:timers/promises';
import iconv from 'iconv-lite';
import { Parser } from 'saxen';
import { guessEncoding } from '@/lib/text/guess-encoding.mjs';
import { LONGEST_CELL, tooLongCell } from '../limits';
import { inPieces } from '../pieces';
import type { Archive } from './archive';

/** The parser holds an unfinished tag or text, and every open element. These bound both. */
const LONGEST_TOKEN = 10 * LONGEST_CELL;
const DEEPEST = 100;

const ENTITY = /&(?:#(\d+)|#x([\da-f]+)|(\w+));/gi;
const NAMED_ENTITIES = new Map(Object.entries({ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" }));

export type Attributes = Record<string, string | undefined>;

/** Elements are named without their namespace's prefix. An attribute's value still has its entities. */
export interface XmlListener {
  open?(name: string, attributes: Attributes, parent: string | undefined): void;
  text?(text: string, path: readonly string[]): void;
  close?(name: string): void;
}

/** Streams a part of a workbook past a listener, with a pause after each piece. */
export async function readXml(archive: Archive, part: string, listener: XmlListener): Promise<void> {
  const path: string[] = [];
  let sinceLastTag = 0;

  const parser = new Parser()
    .on('openTag', (qualified, getAttributes) => {
      const name = qualified.slice(qualified.indexOf(':') + 1);

      listener.open?.(name, getAttributes(), path.at(-1));
      sinceLastTag = 0;
      if (path.push(name) > DEEPEST) throw new Error('The XML is nested too deeply');
    })
    .on('closeTag', () => {
      // Outside the call, which is skipped when there is no listener.
      const name = path.pop() ?? '';

      listener.close?.(name);
    })
    .on('text', (text) => listener.text?.(decodeEntities(text), path))
    .on('cdata', (text) => listener.text?.(text, path));

  for await (const text of decodePieces(archive.unpack(part))) {
    sinceLastTag += text.length;
    if (sinceLastTag > LONGEST_TOKEN) throw tooLongCell();

    parser.write(text);
    await nextTurn();
  }

  parser.end();
  if (path.length > 0) throw new Error('The XML is cut short');
}

/** The parser's own function breaks characters past U+FFFF, such as emoji. */
export function decodeEntities(text: string): string {
  if (!text.includes('&')) return text;

  return text.replace(ENTITY, (entity, decimal?: string, hex?: string, name?: string) =>
    name
      ? (NAMED_ENTITIES.get(name) ?? entity)
      : String.fromCodePoint(hex ? Number.parseInt(hex, 16) : Number(decimal)),
  );
}

export function isTrue(value: string | undefined): boolean {
  return value === '1' || value === 'true';
}

async function* decodePieces(chunks: AsyncIterable<Buffer>): AsyncGenerator<string> {
  let decoder: ReturnType<typeof iconv.getDecoder> | undefined;

  for await (const chunk of chunks) {
    decoder ??= iconv.getDecoder(guessEncoding(chunk.subarray(0, 2)));

    for (const piece of inPieces(chunk)) yield decoder.write(piece);
  }
}
