import type { FieldSpec } from '../columns/field-spec';
import { DOCTOR_FIELDS } from '../names/doctor-list';
import { nameKey } from '../names/keys';
import type { Row } from '../row';

/** When I Work may hold longer notes than a form takes, and the report shows them whole. */
const LONGEST_CELL = 10_000;

const isNumber = (value: string): boolean => /^\d*[.,]?\d+$/.test(value);
const isHours = (value: string): boolean => /\d.*([-–—]|\bto\b).*\d/.test(value);

/** One odd value makes its row wrong. It must not hide the whole column. */
const areMostly = (values: string[], test: (value: string) => boolean): boolean =>
  values.filter(test).length * 2 >= values.length;

export const REQUEST_FIELDS = {
  hospital: {
    label: 'Hospital',
    headings: [
      'Hospital name',
      'Site',
      'Job site',
      'Clinic',
      'Clinic name',
      'Practice',
      'Facility',
      'Client',
      'Location',
    ],
  },
  position: {
    label: 'Position',
    headings: ['Role', 'Job', 'Shift type', 'Service', 'Department', 'Specialty'],
  },
  date: {
    label: 'Date',
    headings: ['Shift start date', 'Start date', 'Shift date', 'Date needed', 'Dates', 'Day'],
    fits: (values) => values.length === 0 || values.some((value) => /\d/.test(value)),
  },
  start: {
    label: 'Start',
    headings: [
      'Shift start time',
      'Start time',
      'Shift start',
      'Starts',
      'Starts at',
      'From',
      'Begin',
      'Time in',
      'In',
    ],
  },
  end: {
    label: 'End',
    headings: [
      'Shift end time',
      'End time',
      'Shift end',
      'Ends',
      'Ends at',
      'To',
      'Until',
      'Finish',
      'Time out',
      'Out',
    ],
  },
  end_date: { label: 'End date', headings: ['Shift end date'] },
  hours: {
    label: 'Start to end',
    headings: ['Time', 'Times', 'Hours', 'Shift time', 'Shift times', 'Shift hours', 'Hours needed', 'Shift'],
    fits: (values) => values.length > 0 && areMostly(values, isHours),
  },
  weekday: { label: 'Weekday', headings: ['Day of week', 'Day'] },
  length: { label: 'Length in hours', headings: ['Hours', 'Scheduled hours'] },
  zone: { label: 'Time zone', headings: ['Zone', 'TZ'] },
  break_minutes: {
    label: 'Break minutes',
    headings: ['Break mins', 'Break min', 'Unpaid break minutes', 'Lunch minutes'],
  },
  break_hours: {
    label: 'Break hours',
    headings: ['Break hrs', 'Unpaid break hours', 'Unpaid break'],
    // When I Work's is in hours. Somebody else's may be in minutes.
    fits: (values, heading) =>
      nameKey(heading) !== 'unpaidbreak' ||
      areMostly(
        values.filter((value) => value !== '0'),
        (value) => isNumber(value) && Number.parseFloat(value) < 10,
      ),
  },
  break: { label: 'Break', headings: ['Unpaid break', 'Lunch', 'Lunch break', 'Meal break'] },
  places: {
    label: 'Openings',
    headings: [
      'Places',
      'OpenShift count',
      'Doctors needed',
      'Vets needed',
      'Number needed',
      'Number of doctors',
      'Number of DVMs',
      'Number of vets',
      'DVMs needed',
      'Needed',
      'Slots',
      'Quantity',
      'Qty',
      'Count',
    ],
  },
  notes: {
    label: 'Notes',
    headings: ['Note', 'Shift notes', 'Comments', 'Comment', 'Description', 'Details'],
    longest: LONGEST_CELL,
    keepsLineBreaks: true,
  },
  status: { label: 'Status' },
} satisfies Record<string, FieldSpec>;

/** What a hospital's manager has no say in. */
export const OFFICE_FIELDS = {
  ...DOCTOR_FIELDS,
  region: { label: 'Region', headings: ['Schedule', 'Area', 'Territory', 'Market'] },
  needs_dea: { label: 'Needs DEA', headings: ['DEA', 'DEA required', 'Requires DEA'] },
  id: {
    label: 'Locum id',
    headings: ['Shift'],
    fits: (values, heading) => nameKey(heading) !== 'shift' || areMostly(values, isNumber),
  },
  version: { label: 'Version' },
} satisfies Record<string, FieldSpec>;

export type ShiftField = keyof typeof REQUEST_FIELDS | keyof typeof OFFICE_FIELDS;

export type ShiftRow = Row<ShiftField>;
