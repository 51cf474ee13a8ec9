import { field, readForm, single } from '@/app/_server/actions/form';
import { readState } from '@/lib/geography/states';
import { type HospitalForm, LONGEST_IN_SITE, SITE_FIELDS, type Site } from '@/lib/hospitals/edit/draft';
import type { Hospital } from '@/lib/hospitals/hospital';
import { readCoordinates } from '@/lib/hospitals/location/coordinates';
import { pointOf } from '@/lib/hospitals/place';

type Problem = { problem: string };
type Position = Pick<Site, 'latitude' | 'longitude'>;

/** By column. What the form did not send is left out, and stays as it is. */
export type Typed = Pick<Hospital, 'time_zone' | 'radius_metres'> &
  Partial<Site & Pick<Hospital, 'region_id' | 'state' | 'needs_dea'>>;

const NO_POSITION = { latitude: null, longitude: null };

const SITE = {
  name: field.name('A name'),
  address: field.text('The address', LONGEST_IN_SITE.address),
  description: field.text('The description', LONGEST_IN_SITE.description),
  is_active: field.checked,
};

const PASTED = {
  coordinates: single<Position>(
    'Those coordinates cannot be read. Give the latitude and then the longitude, like 39.7392, -104.9903, or a map’s full link.',
    (text) => (text ? readCoordinates(text) : NO_POSITION),
  ),
};

const SEPARATE = {
  latitude: field.numberOrNone('The latitude', -90, 90),
  longitude: field.numberOrNone('The longitude', -180, 180),
};

const OWN = {
  region: field.idOrNone('a region'),
  zone: field.zone,
  radius_feet: field.radiusOrNone,
  // In metres, from a form that was opened before the radius was typed in feet.
  radius: field.numberOrNone('The radius', 10, 50_000),
  state: single(
    'That is not a state. Give its name or its two letters, like NC.',
    (text) => text && readState(text),
  ),
  needs_dea: field.checked,
};

export function readHospitalForm(form: FormData): Typed | Problem {
  // A browser does not send the fields that are read-only.
  const site = form.has('name') ? readSite(form) : undefined;
  if (site && 'problem' in site) return site;

  const own = readForm(form, OWN);
  if ('problem' in own) return own;

  return {
    ...site,
    time_zone: own.zone,
    radius_metres: own.radius_feet ?? (own.radius && Math.round(own.radius)),
    ...(form.has('region') && { region_id: own.region }),
    ...(form.has('state') && { state: own.state }),
    // An empty checkbox sends nothing, so the state tells whether the form had one.
    ...((own.needs_dea || form.has('state')) && { needs_dea: own.needs_dea }),
  };
}

function readSite(form: FormData): Site | Problem {
  const site = readForm(form, SITE);
  if ('problem' in site) return site;

  const position = form.has('coordinates') ? readPasted(form) : readSeparate(form);

  return 'problem' in position ? position : { ...site, ...position };
}

function readPasted(form: FormData): Position | Problem {
  const read = readForm(form, PASTED);

  return 'problem' in read ? read : read.coordinates;
}

function readSeparate(form: FormData): Position | Problem {
  const read = readForm(form, SEPARATE);
  if ('problem' in read) return read;

  if ((read.latitude === null) !== (read.longitude === null))
    return { problem: 'Give both the latitude and the longitude, or neither.' };

  return pointOf(read.latitude, read.longitude) ?? NO_POSITION;
}

export function asHospitalForm(typed: Typed): HospitalForm {
  const { time_zone, radius_metres, region_id, state, needs_dea, ...site } = typed;

  return {
    site: isSite(site) ? site : undefined,
    chosenZone: time_zone,
    radius_metres,
    region_id,
    state,
    needs_dea,
  };
}

function isSite(fields: Partial<Site>): fields is Site {
  return SITE_FIELDS.every((name) => name in fields);
}
