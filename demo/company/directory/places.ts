import { addLocation, addSite } from '../../wiw/builders';
import type { Place } from '../../wiw/records';
import { type Company, daysAgo, type Hospital, LONG_AGO, type Region } from '../company';
import { cycle } from '../random';
import { EMERGENCY, GENERAL, SHELTER, SURGERY, URGENT } from './specialties';
import type { Area, Town } from './towns';

const MIX = [GENERAL, EMERGENCY, GENERAL, URGENT, GENERAL, SURGERY, GENERAL, GENERAL, SHELTER, GENERAL];

const NAME_STARTS =
  'Amber Bramble Copper Fern Foxglove Heron Kestrel Larkspur Marigold Otter Quail Sorrel Thistle Wren';
const NAME_ENDS = 'Bend Creek Crossing Glen Grove Hollow Meadow Mill Ridge Run';
const STREETS = [
  'Alder St',
  'Tanager Rd',
  'Millstone Dr',
  'Persimmon Ave',
  'Old Kiln Rd',
  'Lantern Way',
  'Sumac Ln',
];

export function addRegion(company: Company, area: Area): Region {
  const location = addLocation(company.account, {
    ...daysAgo(company, LONG_AGO),
    ...inventAddress(company, cycle(area.towns, 0)),
    name: area.name,
  });

  const hospitals = Array.from({ length: area.hospitals }, (_, index): Hospital => {
    const specialty = cycle(MIX, index);

    const site = addSite(company.account, {
      ...daysAgo(company, LONG_AGO),
      ...inventAddress(company, cycle(area.towns, index)),
      name: `${pickUnusedName(company)} ${company.random.pick(specialty.hospitalKinds)}`,
      location_id: location.id,
      color: specialty.color,
    });

    return { site, specialty };
  });

  return { location, zone: area.zone, hospitals, doctors: [] };
}

/** An invented address within about a mile of the middle of the town. */
function inventAddress({ random }: Company, [town, latitude, longitude]: Town): Partial<Place> {
  const near = (degrees: number) => (Math.round(degrees * 10_000) + random.between(-120, 120)) / 10_000;

  return {
    address: `${random.between(10, 2400)} ${random.pick(STREETS)}, ${town}`,
    latitude: near(latitude),
    longitude: near(longitude),
  };
}

function pickUnusedName({ account, random }: Company): string {
  const names = NAME_STARTS.split(' ').flatMap((start) =>
    NAME_ENDS.split(' ').map((end) => `${start} ${end}`),
  );

  return random.pick(names.filter((name) => !account.sites.some((site) => site.name.startsWith(name))));
}
