import { decline } from '@/lib/company/refusals';
import { readCoordinates } from '@/lib/hospitals/coordinates';
import type { Point } from '@/lib/hospitals/place';
import { APPOINTMENT_MINUTES } from '@/lib/hospitals/profile/profile';
import { readPhone } from '@/lib/phone';
import { type Misread, misread } from '@/lib/spreadsheets/cells/misread';
import { readYesNo } from '@/lib/spreadsheets/cells/numbers';
import { readState } from '@/lib/states';

export function readStateCell(text: string): string | Misread {
  return readState(text) ?? misread(text, 'is not a state. Give its name or its two letters, like NC.');
}

/** A spreadsheet takes a ZIP code for a number, and drops its leading zeros. */
export function readZipCell(text: string): string | Misread {
  const digits = text.replace(/\.0+$/, '').replace(/^(\d{1,2}),(\d{3})$/, '$1$2');
  const [, zip, route] = /^(\d{3,5})(?:[\s\p{Pd}]*(\d{4}))?$/u.exec(digits) ?? [];
  if (!zip) return misread(text, 'is not a ZIP code. Give its five digits, like 08540.');

  return zip.padStart(5, '0') + (route ? `-${route}` : '');
}

export function readPhoneCell(text: string): string | Misread {
  return readPhone(text) ?? misread(text, decline('not_a_phone').message.replace(/^That /, ''));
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

export function readAppointmentCell(text: string): number | Misread {
  const { least, most } = APPOINTMENT_MINUTES;
  const minutes = Number(/^(\d+)(\.0+)?\s*(m|min(ute)?s?\.?)?$/i.exec(text)?.[1]);

  return minutes >= least && minutes <= most
    ? minutes
    : misread(text, `is not a whole number of minutes from ${least} to ${most}.`);
}
