import zoneLookup from '@photostructure/tz-lookup';
import { METRES_IN_A_MILE } from '@/lib/geography/distance';

export interface Point {
  latitude: number;
  longitude: number;
}

/** Null for half a position, an impossible one, and 0,0, which is what an unset one is stored as. */
export function pointOf(latitude: number | null, longitude: number | null): Point | null {
  if (latitude === null || longitude === null || (latitude === 0 && longitude === 0)) return null;

  return Math.abs(latitude) <= 90 && Math.abs(longitude) <= 180 ? { latitude, longitude } : null;
}

/** A hospital's exact position, and the middle of its ZIP code. */
export interface Positions {
  latitude: number | null;
  longitude: number | null;
  zip_latitude: number | null;
  zip_longitude: number | null;
}

/** Where a hospital is, for distances. It may be miles out, so a punch is judged by the exact position alone. */
export function positionOf(hospital: Positions): Point | null {
  return (
    pointOf(hospital.latitude, hospital.longitude) ?? pointOf(hospital.zip_latitude, hospital.zip_longitude)
  );
}

export function zoneAt(point: Point): string {
  return zoneLookup(point.latitude, point.longitude);
}

/** "Cary, NC" from "12 Alder St, Cary, NC 27511, USA". Empty when the address does not show a town. */
export function readTown(address: string): string {
  const parts = address
    .split(/[,\n]/)
    .map((part) => part.replace(/(^|\s)\d{5}(-\d{4})?\s*$/, '').trim())
    .filter((part) => part && !/^(us|usa|united states)$/i.test(part));

  const [town, state] = parts.slice(-2);
  if (!town || !state) return '';

  return /^\d/.test(town) ? state : `${town}, ${state}`;
}

const EARTH_RADIUS_METRES = 6_371_000;

/** In a straight line. */
export function metresBetween(a: Point, b: Point): number {
  const radians = (degrees: number): number => (degrees * Math.PI) / 180;

  const haversine =
    Math.sin(radians(b.latitude - a.latitude) / 2) ** 2 +
    Math.cos(radians(a.latitude)) *
      Math.cos(radians(b.latitude)) *
      Math.sin(radians(b.longitude - a.longitude) / 2) ** 2;

  return 2 * EARTH_RADIUS_METRES * Math.asin(Math.min(1, Math.sqrt(haversine)));
}

export function milesBetween(a: Point, b: Point): number {
  return metresBetween(a, b) / METRES_IN_A_MILE;
}

/** @deprecated Use `readTown`. */
export const townOf = readTown;
