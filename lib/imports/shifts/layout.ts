import { addDays } from '@/lib/time/days';
import type { FieldSpec } from '../columns/field-spec';
import { DOCTOR_FIELDS } from '../doctor-list';
import type { ImportContext, Layout } from '../kind';
import { nameKey } from '../names';
import type { Row } from '../row';

/** When I Work may hold longer notes than a form takes, and the report shows them whole. */
const LONGEST_CELL = 10_000;

const isNumber = (value: string): boolean => /^\d*[.,]?\d+$/.test(value);
const isHours = (value: string): boolean => /\d.*([-–—]|\bto\b).*\d/.test(value);

/** One odd value makes its row wrong. It must not hide the whole column. */
const areMostly = (values: string[], test: (value: string) => boolean): boolean =>
  values.filter(test).length * 2 >= values.length;

const REQUEST_FIELDS = {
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
const OFFICE_FIELDS = {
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

const IGNORED = [
  'When I Work id',
  'Hours',
  'Scheduled hours',
  'Total hours',
  'Duration',
  'Shift tags',
  'Day',
  'Weekday',
  'Day of week',
];

export function getShiftLayout({ manager, hospitalId, today }: ImportContext): Layout<ShiftField> {
  const template = [
    ['Hospital', 'Position', 'Date', 'Start', 'End', 'Break minutes', 'Doctor', 'Openings', 'Notes'],
    [
      'Juniper Hill Animal Clinic',
      'General Practice',
      addDays(today, 7),
      '8:00 am',
      '6:00 pm',
      '30',
      'theo@example.com',
      '1',
      'Surgery until noon',
    ],
    [
      'Piñon Creek Emergency Vets',
      'Emergency',
      addDays(today, 8),
      '7:00 pm',
      '7:00 am',
      '0',
      'ines@example.com',
      '1',
      'An end before the start is the next day',
    ],
    [
      'Harbor Light Pet Hospital',
      'General Practice',
      addDays(today, 10),
      '9:00 am',
      '5:00 pm',
      '30',
      '',
      '2',
      'With no doctor, it is open',
    ],
  ];

  return {
    fields: manager ? REQUEST_FIELDS : { ...REQUEST_FIELDS, ...OFFICE_FIELDS },
    ignored: IGNORED,
    template: manager ? asRequests(template, hospitalId !== undefined) : template,

    findMissing(has) {
      if (has('id')) return undefined;
      if (!has('hours') && !has('start')) return 'a column for the start';
      if (!has('hours') && !has('end')) return 'a column for the end';

      return has('hospital') || has('region') || hospitalId
        ? undefined
        : 'a column for the hospital, or a hospital chosen for all its rows';
    },
  };
}

/** The fictional names would only be wrong for a manager. */
function asRequests([headings = [], ...rows]: string[][], hasOneHospital: boolean): string[][] {
  const isKept = (heading = ''): boolean =>
    heading !== 'Doctor' && !(heading === 'Hospital' && hasOneHospital);
  const blanked = rows.slice(0, 2).map((row) => ['', '', ...row.slice(2)]);

  return [headings, ...blanked].map((row) => row.filter((_, index) => isKept(headings[index])));
}
