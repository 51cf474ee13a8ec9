import type { Hospital } from '../hospital';
import { pointOf, readTown, zoneAt } from '../place';
import { readAddress } from './address';
import { findZoneOfAddress, lookUpAddress } from './look-up-address';

export type Whereabouts = Pick<Hospital, 'address' | 'latitude' | 'longitude'>;

export const LOCATION_FIELDS = ['town', 'state', 'time_zone', 'zip_latitude', 'zip_longitude'] as const;

export type Location = Pick<Hospital, (typeof LOCATION_FIELDS)[number]>;

/** All that follows from an address and an exact position. The ZIP code gives only what those leave open. */
export async function locate({ address, latitude, longitude }: Whereabouts): Promise<Location> {
  const point = pointOf(latitude, longitude);
  const area = point ? undefined : (await lookUpAddress(address)).area;

  return {
    town: readTown(address),
    state: readAddress(address).state ?? (await lookUpAddress(address)).state ?? '',
    time_zone: point ? zoneAt(point) : ((await findZoneOfAddress(address)) ?? null),
    zip_latitude: area?.latitude ?? null,
    zip_longitude: area?.longitude ?? null,
  };
}

/** The same for a hospital on file. Its state may have been corrected, so only a new address replaces it. */
export async function relocate(site: Whereabouts, before?: Hospital): Promise<Location> {
  const location = await locate(site);
  if (!before?.state) return location;

  return site.address !== before.address && location.state ? location : { ...location, state: before.state };
}

export function hasMoved(site: Whereabouts, before?: Whereabouts): boolean {
  return (
    site.address !== before?.address ||
    site.latitude !== before.latitude ||
    site.longitude !== before.longitude
  );
}
