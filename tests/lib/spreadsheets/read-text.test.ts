import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { readCells, readRefusal, readRows } from './reading';

const TABLE = [
  ['Name', 'Address', 'Region'],
  ['Piñon Creek', '9 Fir Ave, Denver, CO', 'West'],
  ['Inés & Co', '', 'East'],
];

const CSV = 'Name,Address,Region\nPiñon Creek,"9 Fir Ave, Denver, CO",West\nInés & Co,,East\n';

const joined = (separator: string): string => TABLE.map((cells) => cells.join(separator)).join('\n');

describe('encodings', () => {
  test.each(['utf8', 'utf16le', 'utf16be'])('%s is read with and without its mark', async (encoding) => {
    expect(await readCells(iconv.encode(CSV, encoding))).toEqual(TABLE);
    expect(await readCells(iconv.encode(CSV, encoding, { addBOM: true }))).toEqual(TABLE);
  });

  test.each([
    ['windows1252', ['José Muñoz', 'García', 'O’Neil', 'St. Mary’s', 'Mon–Fri', '9am–noon', 'dogs—cats']],
    [
      'windows1252',
      ['“Bud”', '€50', '98°F', 'Zoë', 'MUÑOZ', 'Conceição', 'Müller', 'Šimek', '• boots', 'wait…'],
    ],
    [
      'windows1252',
      ['8 – 5', 'o’clock', 'L’Hôpital', 'Renée', 'Ángel', 'PetCo®', 'Björn', 'a\u00A0b', 'vis-à-vis'],
    ],
    ['macintosh', ['José', 'Muñoz', 'Cañon', 'García', 'López', 'Ramón', 'Hernández', 'Müller', 'Zoë']],
    ['macintosh', ['St. Mary’s', 'O’Neil', 'Mon–Fri', '“Bud”', 'Renée', 'François']],
    ['macintosh', ['Martínez', 'Rodríguez', 'Díaz', 'Ríos', 'Clínica', 'Gómez', 'Peña', 'Nuñez', 'Noël']],
    ['cp437', ['José Muñoz', 'Cañon', 'García', 'López', 'Müller']],
  ] as const)('%s is told from one word: %s', async (encoding, words) => {
    const files = words.map((word) => iconv.encode(`Name,Region\r\n${word},West\r\n`, encoding));
    const read = await Promise.all(
      files.map(async (file) => (await readCells(file).catch(() => []))[1]?.[0]),
    );

    expect(read).toEqual(words.map((word) => word.replace('\u00A0', ' ')));
  });

  test.each([
    ['Cyrillic', iconv.encode('Name,City\nИванов,Москва', 'windows1251')],
    ['Japanese', iconv.encode('Name,City\n山田太郎,東京', 'shiftjis')],
    ['mixed', Buffer.concat([Buffer.from(CSV), iconv.encode('Cañon,,West', 'windows1252')])],
  ])('a file in a %s encoding is refused, not garbled', async (_, file) => {
    expect((await readRefusal(file)).message).toContain('Save it as "CSV UTF-8"');
  });
});

describe('layouts', () => {
  test.each([
    ['semicolons', joined(';')],
    ['tabs', joined('\t')],
    ['pipes', joined(' | ')],
    ['a sep= line', `sep=^\r\n${joined('^')}`],
    ['CRLF', CSV.replaceAll('\n', '\r\n')],
    ['CR', CSV.replaceAll('\n', '\r')],
    ['mixed line ends', CSV.replace('\n', '\r').replace('\n', '\r\n')],
    ['spaces around quotes', CSV.replace(',"', ', "').replace('",', '" , ')],
    ['every cell in quotes', TABLE.map((cells) => `"${cells.join('";"')}"`).join('\n')],
    ['empty cells and rows at the end', `${CSV.replaceAll('\n', ',,\n')},,,,\n \n\u001A`],
    ['all of the columns that Excel has', CSV.replaceAll('\n', `${','.repeat(16_381)}\n`)],
    ['a million formatted rows', CSV + ',,\r\n'.repeat(1_048_573)],
    ['a code fence', `\`\`\`csv\n${CSV}\`\`\`\n`],
    ['a Markdown rule', joined('|').replace('\n', '\n---|:---|---\n')],
  ])('a file with %s is read like a clean one', async (_, file) => {
    expect(await readCells(file)).toEqual(TABLE);
  });

  test.each([';', '\t', '|'])('titles with commas do not hide the separator %j', async (separator) => {
    const file = `Hospitals\nPrinted March 9, 2027\n\n${joined(separator)}`;

    expect(await readCells(file)).toEqual([['Hospitals'], ['Printed March 9, 2027'], ...TABLE]);
  });

  test('lists inside cells do not pass for the separator', async () => {
    expect(await readCells('Name,Regions\nAnn,East;West;North\nBo,"a;b\nc;d\ne;f"')).toEqual([
      ['Name', 'Regions'],
      ['Ann', 'East;West;North'],
      ['Bo', 'a;b\nc;d\ne;f'],
    ]);
  });

  test.each([
    [['Name', 'Paws, Inc.', 'Harbor Light', 'Juniper Hill']],
    [['Name', 'Paws, Inc.', 'Claws, LLC', 'Juniper Hill']],
  ])('a single column keeps its commas: %j', async (names) => {
    expect(await readCells(names.join('\n'))).toEqual(names.map((name) => [name]));
  });

  test('pasted cells keep their lone quotes and their empty first cell', async () => {
    expect(await readCells('Name\tNotes\n\t5" bandage\n"Bud" Lee\t"one\r\n""two"""\r\n')).toEqual([
      ['Name', 'Notes'],
      ['', '5" bandage'],
      ['"Bud" Lee', 'one\n"two"'],
    ]);
  });

  test('rows are numbered as a spreadsheet shows them', async () => {
    const rows = await readRows('sep=,\r\n\r\nName,Notes\r\nAnn,"a\r\n\r\nb"\r\n,\r\n  \r\n\r\nBo,c');

    expect(rows.map(({ number }) => number)).toEqual([2, 3, 7]);
  });

  test.each(['', '\uFEFF', ' \r\n,,\n'])('%j has no rows', async (file) => {
    expect(await readRows(file)).toEqual([]);
  });
});

test.each([
  ['runs to the end', 'Ann,"boots,West\nBo,hat,East\n'],
  ['runs to a later quoted cell', 'Ann,"boots,West\nBo,"hat, coat",East\n'],
  ['runs to a later empty cell', 'Ann,"boots,West\nBo,"",East\n'],
  ['is a ditto mark', 'Ann,",West\nBo,",East\n'],
  ['is in the last row', 'Ann,"boots'],
])('a quote that %s is refused by its row', async (_, rows) => {
  const { message } = await readRefusal(`Name,Notes,Region\n\nCy,"two\nlines",West\n${rows}`);

  expect(message).toMatch(/^Row 4 has a cell that opens with a quotation mark/);
});

test.each([
  'Ja’quan Bell',
  'Ka’u Vets',
  'late–evening',
  'dogs•cats',
  'Pet’sCo',
  'Mo’nique',
  'Vet’nary',
  'Hawai‘i',
  'Plan B—call',
  'nine–one',
])('the only mark in a file from Windows is not taken for an accent: %s', async (text) => {
  expect(await readCells(iconv.encode(`Name,Region\r\n${text},West`, 'windows1252'))).toContainEqual([
    text,
    'West',
  ]);
});
