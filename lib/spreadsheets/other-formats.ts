// The files that people bring in place of a CSV file or an xlsx workbook, and what to do with each.
import { Unreadable } from './unreadable';

const SAVE_AS = 'Open it in a spreadsheet program, and save it as .xlsx or CSV.';
const COPY_TABLE = 'Copy its table into a spreadsheet, and save that as .xlsx or CSV.';
const FIND_SOURCE = 'Choose the spreadsheet itself, saved as .xlsx or CSV.';

const FORMATS = {
  xls: `an Excel workbook in the old .xls format. ${SAVE_AS}`,
  xlsb: `an Excel workbook in the binary .xlsb format. ${SAVE_AS}`,
  locked: 'protected by a password. Open it, remove the password, and save it again as .xlsx or CSV.',
  ods: `an OpenDocument file, such as .ods. ${SAVE_AS}`,
  numbers: 'an Apple Numbers or Pages file. In Numbers, choose File, Export To, and then Excel or CSV.',
  word: `a Word document, not a spreadsheet. ${COPY_TABLE}`,
  slides: `a PowerPoint presentation, not a spreadsheet. ${COPY_TABLE}`,
  richText: `a rich text document, not a spreadsheet. ${COPY_TABLE}`,
  archive: 'a zip or other archive. Unpack it, and choose the .xlsx or CSV file inside.',
  pdf: `a PDF, not a spreadsheet. ${FIND_SOURCE}`,
  image: `a picture, not a spreadsheet. ${FIND_SOURCE}`,
  html: `a web page (HTML), whatever its name says. ${SAVE_AS}`,
  xml: `XML, whatever its name says. ${SAVE_AS}`,
  json: 'JSON, not a spreadsheet. Export the list as .xlsx or CSV.',
  calendar: 'a calendar or a contact card, not a spreadsheet. Export the list as .xlsx or CSV.',
  unknown: 'not a spreadsheet. Choose one that is saved as .xlsx or CSV.',
};

type Format = keyof typeof FORMATS;

/** A file's first bytes, in hexadecimal. */
const SIGNATURES: [Format, RegExp][] = [
  ['pdf', /^255044462d/],
  ['image', /^(89504e47|ffd8ff|474946383[79]61|49492a00|4d4d002a|424d.{8}0{8}|52494646.{8}57454250)/],
  ['image', /^0000.{4}66747970(68656963|6d696631|61766966)/],
  ['archive', /^(1f8b08|377abcaf|526172211a07)/],
];

/** The container of Office's old formats, and of any workbook with a password. Its streams say which. */
const COMPOUND_FILE = 'd0cf11e0a1b11ae1';
const STREAMS: [Format, string][] = [
  ['locked', 'EncryptedPackage'],
  ['word', 'WordDocument'],
  ['slides', 'PowerPoint Document'],
];

const ZIP_ENTRIES: [Format, RegExp][] = [
  ['xlsb', /^xl\/workbook\.bin$/],
  ['word', /^word\//],
  ['slides', /^ppt\//],
  ['ods', /^content\.xml$/],
  ['numbers', /\.iwa$|(^|\/)index\.zip$/],
];

const OPENINGS: [Format, RegExp][] = [
  ['html', /^(<\?xml[^>]*>\s*)?<(!doctype html|!--|(html|head|meta|body|table|div|style)[\s>])/i],
  ['html', /^MIME-Version:/],
  ['xml', /^<(\?xml|[\w:-]+(\s+xmlns|>\s*<))/],
  ['richText', /^\{\\rtf/],
  ['json', /^(\[\s*)?\{\s*("[^"\n]*"\s*:|\})|^\[\s*(\[\s*["\d]|"[^"\n]*"\s*[,\]]|\]\s*$)/],
  ['calendar', /^BEGIN:V(CALENDAR|CARD)/],
];

export function otherFormat(format: Format): Unreadable {
  return new Unreadable('other_format', `This file is ${FORMATS[format]}`);
}

export function isZip(bytes: Buffer): boolean {
  return /^504b(0304|0506|0708)/.test(bytes.toString('hex', 0, 4));
}

/** Refuses a file whose first bytes are those of another format. */
export function checkSignature(bytes: Buffer): void {
  const start = bytes.toString('hex', 0, 16);

  if (start.startsWith(COMPOUND_FILE))
    throw otherFormat(STREAMS.find(([, name]) => bytes.includes(name, 0, 'utf16le'))?.[0] ?? 'xls');

  const format = SIGNATURES.find(([, signature]) => signature.test(start))?.[0];
  if (format) throw otherFormat(format);
}

/** Refuses text that starts as markup or data does. */
export function checkOpening(text: string): void {
  const opening = text.trimStart().slice(0, 500);

  const format = OPENINGS.find(([, pattern]) => pattern.test(opening))?.[0];
  if (format) throw otherFormat(format);
}

/** What a zip with no workbook in it is, by the lowercase names of its entries. */
export function otherZip(names: string[]): Unreadable {
  const format = ZIP_ENTRIES.find(([, entry]) => names.some((name) => entry.test(name)))?.[0];

  return otherFormat(format ?? 'archive');
}
