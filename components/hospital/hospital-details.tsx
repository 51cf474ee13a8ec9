import type { ReactNode } from 'react';
import { DetailsList } from '@/components/ui/details-list';
import { zoneWords } from '@/components/ui/zone-words';
import type { Named } from '@/lib/company/choices';
import type { Company } from '@/lib/company/company';
import { stateName } from '@/lib/geography/states';
import type { Hospital } from '@/lib/hospitals/hospital';
import { coordinatesWords } from '@/lib/hospitals/location/coordinates';
import { pointOf, positionOf } from '@/lib/hospitals/place';
import { distanceWords } from '@/lib/words';

interface Props {
  hospital: Hospital;
  company: Company;
  regions: Named[];
}

export function HospitalDetails({ hospital, company, regions }: Props): ReactNode {
  const zone = zoneWords(hospital.time_zone ?? company.time_zone);

  return (
    <DetailsList
      items={[
        ['Address', hospital.address],
        ['State', stateName(hospital.state)],
        ['Region', regions.find(({ id }) => id === hospital.region_id)?.name],
        ['Requires', hospital.needs_dea && 'A DEA registration'],
        ['Location', locationWords(hospital)],
        ['Time zone', `${zone}, ${zoneSourceWords(hospital)}`],
        ['Radius', distanceWords(hospital.radius_metres ?? company.radius_metres)],
        ['About', hospital.description],
        ['When I Work id', hospital.wiw_id],
      ]}
    />
  );
}

function locationWords(hospital: Hospital): string {
  const exact = pointOf(hospital.latitude, hospital.longitude);
  if (exact) return coordinatesWords(exact);

  return positionOf(hospital)
    ? 'Approximate, from its ZIP code. Its punches are uncertain until it has coordinates.'
    : 'None, so it shows no distance and its punches are uncertain.';
}

function zoneSourceWords({ is_zone_chosen, time_zone, latitude }: Hospital): string {
  if (is_zone_chosen) return 'chosen here';
  if (!time_zone) return "the company's";

  return latitude === null ? 'from its address' : 'from its coordinates';
}
