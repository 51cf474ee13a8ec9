// The report's Version column. With it, an import can tell a cell that was edited in the spreadsheet from one whose
// shift has changed in Locum since, so an old report never takes a shift from the doctor who has taken it meanwhile.
import { crc32 } from 'node:zlib';
import { cleanCell } from '@/lib/spreadsheets/clean-cell';
import { localTextOf } from '@/lib/time/zones';
import type { DeskShift } from './list';

/** Reports that are on people's disks depend on this order, and on how each part is digested. */
export const PARTS = [
  'hours',
  'break',
  'hospital',
  'region',
  'position',
  'doctor',
  'places',
  'notes',
] as const;

export type Part = (typeof PARTS)[number];

/** A digest of each part of one shift. */
export type Version = Record<Part, string>;

/** A Version cell. Imports after `lastImportId` may have come from the same report. */
export type WrittenVersion = Version & { lastImportId: number };

const DIGITS = 5;

/** The letter keeps a spreadsheet from taking it for a number. */
const WRITTEN = new RegExp(`^v[0-9a-z]{${PARTS.length * DIGITS}}([0-9]{1,15})$`);

export function getVersion(shift: DeskShift): Version {
  const { id, zone } = shift;

  return {
    hours: digestPart(
      id,
      'hours',
      `${localTextOf(shift.starts_at, zone)} ${localTextOf(shift.ends_at, zone)}`,
    ),
    break: digestPart(id, 'break', String(shift.break_minutes)),
    hospital: digestPart(id, 'hospital', shift.hospital ?? ''),
    region: digestPart(id, 'region', shift.region ?? ''),
    position: digestPart(id, 'position', shift.position ?? ''),
    doctor: digestPart(id, 'doctor', shift.doctor ?? ''),
    places: digestPart(id, 'places', String(shift.places)),
    notes: digestPart(id, 'notes', shift.notes),
  };
}

/** It leaves out whatever saving and reading the file may change, such as the apostrophe that marks a cell as text. */
export function digestPart(shiftId: number, part: Part, text: string): string {
  const cleaned = cleanCell(text).replace(/^['\s]+/, '');
  const plain = part === 'notes' ? cleaned : cleaned.toLowerCase().replace(/\s+/g, ' ');

  return (crc32(`${shiftId} ${plain}`) % 36 ** DIGITS).toString(36).padStart(DIGITS, '0');
}

export function writeVersion(version: WrittenVersion): string {
  return `v${PARTS.map((part) => version[part]).join('')}${version.lastImportId}`;
}

export function readVersion(text: string): WrittenVersion | undefined {
  const written = text.toLowerCase();
  const lastImportId = WRITTEN.exec(written)?.[1];
  if (!lastImportId) return undefined;

  const digests = PARTS.map((part, index) => [
    part,
    written.slice(1 + index * DIGITS, 1 + (index + 1) * DIGITS),
  ]);

  return { ...Object.fromEntries(digests), lastImportId: Number(lastImportId) };
}
