import { isRefusal } from '@/lib/refusal';
import type { Misread } from '@/lib/spreadsheets/cells/misread';
import { isSameZone, readZone } from '@/lib/spreadsheets/cells/zone';

const WINTER_AND_SUMMER = [0, 6].map((month) => new Date(Date.UTC(new Date().getUTCFullYear(), month, 15)));

/** A zone by its IANA name, and as a cell wrote it. */
export interface StatedZone {
  zone: string;
  typed: string;
}

export function readZoneCell(typed: string): StatedZone | Misread {
  const zone = readZone(typed);

  return isRefusal(zone) ? zone : { zone, typed };
}

/** "Mountain" is read as Denver's zone, but is true of Boise's and of Phoenix's too. */
export function isStatedZone({ typed }: StatedZone, zone: string | null): boolean {
  return zone !== null && WINTER_AND_SUMMER.every((at) => isSameZone(typed, zone, at) === true);
}
