import { LONGEST_IN_SITE } from '@/lib/hospitals/edit/draft';
import { LONGEST } from '@/lib/hospitals/profile/profile';
import { isRefusal } from '@/lib/refusal';
import type { FieldSpec } from '../columns/field-spec';
import type { Layout } from '../kind';
import type { Row } from '../row';
import { readActive } from './read/read-cells';

export const FIELDS = {
  name: {
    label: 'Name',
    headings: [
      'Hospital name',
      'Hospital',
      'Clinic name',
      'Clinic',
      'Practice name',
      'Practice',
      'Site name',
      'Job site',
      'Site',
      'Facility name',
      'Facility',
      'Location name',
      'Client name',
      'Client',
      'Customer name',
      'Customer',
      'Account name',
      'Company',
      'Location',
    ],
    longest: LONGEST_IN_SITE.name,
  },
  address: {
    label: 'Address',
    headings: [
      'Full address',
      'Street address',
      'Street',
      'Address 1',
      'Address line 1',
      'Street 1',
      'Hospital address',
      'Site address',
      'Physical address',
    ],
    longest: LONGEST_IN_SITE.address,
    keepsLineBreaks: true,
  },
  suite: {
    label: 'Address line 2',
    headings: ['Address 2', 'Street 2', 'Street address 2', 'Suite', 'Unit'],
  },
  city: { label: 'City', headings: ['Town', 'City/Town', 'City, State', 'City, State, ZIP'] },
  state: { label: 'State', headings: ['ST', 'State/Province', 'State code'] },
  zip: { label: 'ZIP code', headings: ['ZIP', 'Postal code', 'ZIP/Postal code', 'Postcode', 'ZIP+4'] },
  region: { label: 'Region', headings: ['Region name', 'Schedule', 'Territory', 'Market', 'Area'] },
  phone: {
    label: 'Phone',
    headings: [
      'Phone number',
      'Phone no',
      'Telephone',
      'Tel',
      'Main phone',
      'Hospital phone',
      'Office phone',
    ],
  },
  description: {
    label: 'Description',
    // Not "Notes": every doctor reads this, and an office's notes on a customer may be its own.
    headings: ['About', 'About, for doctors', 'Notes for doctors'],
    longest: LONGEST_IN_SITE.description,
    keepsLineBreaks: true,
  },
  coordinates: {
    label: 'Coordinates',
    headings: ['GPS', 'GPS coordinates', 'Lat/Long', 'Lat/Lng', 'Lat/Lon', 'Latitude, longitude'],
    longest: LONGEST_IN_SITE.coordinates,
  },
  latitude: { label: 'Latitude', headings: ['Lat'] },
  longitude: { label: 'Longitude', headings: ['Long', 'Lng', 'Lon'] },
  time_zone: { label: 'Time zone', headings: ['TZ'] },
  needs_dea: {
    label: 'Requires a DEA registration',
    headings: ['Requires DEA', 'Needs DEA', 'DEA required', 'DEA needed', 'DEA'],
    fits: (values, heading) => !/^dea$/i.test(heading) || !values.some((value) => /\d{7}/.test(value)),
  },
  is_active: {
    label: 'Active',
    headings: ['Is active', 'Status'],
    fits: (values, heading) => /active/i.test(heading) || !values.map(readActive).every(isRefusal),
  },
  contact: {
    label: 'Contact',
    headings: ['Contact name', 'Contact person', 'Primary contact'],
    longest: LONGEST.contact,
  },
  parking: { label: 'Where to park', headings: ['Parking'], longest: LONGEST.parking, keepsLineBreaks: true },
  ask_for: { label: 'Whom to ask for', headings: ['Who to ask for', 'Ask for'], longest: LONGEST.ask_for },
  species: { label: 'Species', headings: ['Species seen'], longest: LONGEST.species },
  software: { label: 'Software', headings: ['Practice software', 'PIMS'], longest: LONGEST.software },
  appointment_minutes: { label: 'Appointment length', headings: ['Appointment minutes', 'Appt length'] },
} satisfies Record<string, FieldSpec>;

export type HospitalField = keyof typeof FIELDS;

export type HospitalRow = Row<HospitalField>;

export const LAYOUT: Layout<HospitalField> = {
  fields: FIELDS,
  ignored: ['Country', 'Color'],
  findMissing: (has) => (has('name') ? undefined : "a column for the hospital's name"),
  template: [
    ['Name', 'Address', 'Region', 'Phone', 'Description', 'Requires DEA'],
    [
      'Juniper Hill Animal Clinic',
      '120 Juniper St, Raleigh, NC 27601',
      'East',
      '(919) 555-0141',
      'Three doctors, dogs and cats',
      'No',
    ],
    [
      'Piñon Creek Emergency Vets',
      '48 Creek Rd, Denver, CO 80202',
      'West',
      '(303) 555-0152',
      'Open all night',
      'Yes',
    ],
    ['Harbor Light Pet Hospital', '7 Wharf Ln, Portland, ME 04101', 'East', '(207) 555-0163', '', 'No'],
  ],
};
