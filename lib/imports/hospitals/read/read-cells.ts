import { readCoordinates } from '@/lib/hospitals/location/coordinates';
import type { Point } from '@/lib/hospitals/place';
import { APPOINTMENT_MINUTES } from '@/lib/hospitals/profile/profile';
import { isRefusal } from '@/lib/refusal';
import { type Misread, misread } from '@/lib/spreadsheets/cells/misread';
import { readMinutes, readYesNo } from '@/lib/spreadsheets/cells/numbers';

/** What people type in a cell that they have nothing for. */
export const NOTHING = /^(n\/?a|none|unknown|tbd|[-–—?]+)$/i;

/** A spreadsheet takes a ZIP code for a number, and drops its leading zeros. */
export function readZipCell(text: string): string | Misread {
  const digits = text.replace(/\.0+$/, '').replace(/^(\d{1,2}),(\d{3})$/, '$1$2');
  const [, zip, route] = /^(\d{3,5})(?:[\s\p{Pd}]*(\d{4}))?$/u.exec(digits) ?? [];
  if (!zip) return misread(text, 'is not a ZIP code. Give its five digits, like 08540.');

  return zip.padStart(5, '0') + (route ? `-${route}` : '');
}

export function readCoordinatesCell(text: string): Point | Misread {
  return (
    readCoordinates(text) ??
    misread(
      text,
      'cannot be read as coordinates. Give the latitude and then the longitude, like 39.7392, -104.9903.',
    )
  );
}

export function readActive(text: string): boolean | Misread {
  if (/^(active|open)$/i.test(text)) return true;

  return /^(inactive|closed)$/i.test(text) ? false : readYesNo(text);
}

export function readAppointmentCell(text: string): number | undefined | Misread {
  const { least, most } = APPOINTMENT_MINUTES;
  const minutes = readMinutes('minutes')(text);
  if (isRefusal(minutes) || (minutes >= least && minutes <= most)) return minutes;

  return minutes === 0 ? undefined : misread(text, `is not from ${least} to ${most} minutes.`);
}
