import { stateName } from '@/lib/geography/states';
import type { Hospital } from '@/lib/hospitals/hospital';
import { zoneWords } from '@/lib/hospitals/zone-change/words';
import type { NamedList } from '../names/named-list';
import type { Difference, Facts } from './compare';
import type { HospitalField } from './layout';

const IN_HEADLINE: HospitalField[] = ['state', 'time_zone'];
const NEED_NO_LABEL: HospitalField[] = ['address', 'phone'];

/** "Alder Animal Hospital, in Cary, North Carolina, on New York time" */
export function describeHospital({
  name,
  town,
  state,
  time_zone,
}: Pick<Hospital, 'name' | 'town' | 'state' | 'time_zone'>): string {
  const place = state && [/^(.+),/.exec(town)?.[1], stateName(state)].filter(Boolean).join(', ');

  return [name, place && `in ${place}`, time_zone && `on ${zoneWords(time_zone)}`].filter(Boolean).join(', ');
}

/** All else that a new hospital gets. */
export function listDetails(differences: Difference[]): string[] {
  return differences
    .filter(({ field }) => !IN_HEADLINE.includes(field))
    .map(({ field, label, now }) => (NEED_NO_LABEL.includes(field) ? now : `${label}: ${now}`));
}

/** Enough to tell which hospital on file a row was taken for. */
export function listAddressAndRegion({ address, region_id }: Facts, regions: NamedList): string[] {
  return [address, region_id ? `Region: ${regions.getName(region_id)}` : ''].filter(Boolean);
}

export function describeChange({ label, was, now }: Difference): string {
  return `${label}: ${now}, was ${was}`;
}
