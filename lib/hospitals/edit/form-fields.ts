import { stampFields } from '@/lib/edits/stamp';
import type { Hospital } from '../hospital';
import { SITE_FIELDS } from './draft';

const FORM_FIELDS = [
  ...SITE_FIELDS,
  'region_id',
  'state',
  'needs_dea',
  'time_zone',
  'radius_metres',
] as const;

/** The form shows a zone only if an admin chose it. */
export function showChosenZone({ is_zone_chosen, time_zone }: Hospital): Pick<Hospital, 'time_zone'> {
  return { time_zone: is_zone_chosen ? time_zone : null };
}

export function stampHospital(hospital: Hospital): string {
  return stampFields({ ...hospital, ...showChosenZone(hospital) }, FORM_FIELDS);
}
