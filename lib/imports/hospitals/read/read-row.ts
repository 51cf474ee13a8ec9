import type { Site } from '@/lib/hospitals/edit/draft';
import type { Point } from '@/lib/hospitals/place';
import type { Profile } from '@/lib/hospitals/profile/profile';
import { isRefusal } from '@/lib/refusal';
import { readYesNo } from '@/lib/spreadsheets/cells/numbers';
import { readPhoneCell } from '../../../spreadsheets/cells/phone';
import type { HospitalField, HospitalRow } from '../layout';
import { readAddressCells, type StatedAddress } from './read-address';
import { NOTHING, readActive, readAppointmentCell, readCoordinatesCell } from './read-cells';
import { readZoneCell, type StatedZone } from './zones';

/** What a row says of a hospital. An empty cell says nothing. */
export interface Stated extends StatedAddress, Partial<Profile & Pick<Site, 'description' | 'is_active'>> {
  name: string;
  region?: string;
  coordinates?: Point;
  time_zone?: StatedZone;
  needs_dea?: boolean;
}

export function readStated(row: HospitalRow): Stated {
  const text = (field: HospitalField): string | undefined => row.text(field) || undefined;
  const isGiven = (field: HospitalField): boolean => !NOTHING.test(row.text(field));

  return {
    name: row.require('name', (name) => name) ?? '',
    ...readAddressCells(row),
    region: isGiven('region') ? text('region') : undefined,
    description: text('description'),
    coordinates: readPosition(row),
    time_zone: row.read('time_zone', readZoneCell),
    needs_dea: row.read('needs_dea', readYesNo),
    is_active: row.read('is_active', readActive),
    phone: isGiven('phone') ? row.read('phone', readPhoneCell) : undefined,
    contact: text('contact'),
    parking: text('parking'),
    ask_for: text('ask_for'),
    species: text('species'),
    software: text('software'),
    appointment_minutes: row.read('appointment_minutes', readAppointmentCell),
  };
}

function readPosition(row: HospitalRow): Point | undefined {
  if (row.text('coordinates')) return row.read('coordinates', readCoordinatesCell);

  const [latitude, longitude] = [row.text('latitude'), row.text('longitude')];

  // Other programs write two zeros for no position.
  if (Number(latitude) === 0 && Number(longitude) === 0) return undefined;
  if (!latitude || !longitude)
    return row.reject(
      latitude ? 'longitude' : 'latitude',
      'Give both the latitude and the longitude, or neither.',
    );

  const point = readCoordinatesCell(`${latitude}, ${longitude}`);

  return isRefusal(point) ? row.reject('latitude', point.message) : point;
}
