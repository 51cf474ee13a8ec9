import { findById } from '../lookup';
import type { Place, Time } from '../records';
import { forbidden } from '../refusals';
import type { World } from '../world';
import type { Coordinates } from './clock';

export const RADIUS_METRES = 150;

const EARTH_RADIUS_METRES = 6_371_000;

/** Work with no site is fenced by its schedule, and a place that is not on the map has no fence. */
export function checkGeofence(
  { account, quirks }: World,
  { site_id, location_id }: Pick<Time, 'site_id' | 'location_id'>,
  coordinates: Coordinates | undefined,
): void {
  if (!quirks.geofenceRefusesPunch) return;
  if (!coordinates) throw forbidden('Your location is needed to clock in or out.');

  const place = findById(account.sites, site_id) ?? findById(account.locations, location_id);
  if (!place || (place.latitude === 0 && place.longitude === 0)) return;

  if (metresBetween(place, coordinates) > RADIUS_METRES) {
    throw forbidden('You are too far away to clock in or out.');
  }
}

/** Treats the ground as flat, which it is over the width of a fence. */
function metresBetween(place: Place, [latitude, longitude]: Coordinates): number {
  const radians = (degrees: number) => (degrees * Math.PI) / 180;
  const north = radians(latitude - place.latitude);
  const east = radians(longitude - place.longitude) * Math.cos(radians(place.latitude));

  return EARTH_RADIUS_METRES * Math.hypot(north, east);
}
