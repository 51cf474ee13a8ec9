import { LONGEST_EMPLOYEE_CODE } from '@/lib/people/payroll-identity';
import { isRefusal } from '@/lib/refusal';
import type { CellReader } from '@/lib/spreadsheets/cells/misread';
import { readYesNo } from '@/lib/spreadsheets/cells/numbers';
import type { FieldSpec } from '../columns/field-spec';
import type { Layout } from '../kind';
import { DOCTOR_FIELDS } from '../names/doctor-list';
import type { Row } from '../row';
import { readActive, readRole } from './read/cells';

const LIST = { longest: 5000, keepsLineBreaks: true };

/** A "Doctor" column holds names or else yes and no, and a "Role" column positions or else standings. */
const FIELDS = {
  first_name: DOCTOR_FIELDS.first_name,
  last_name: DOCTOR_FIELDS.last_name,
  is_doctor: { label: 'Is a doctor', headings: ['Is doctor', 'Doctor'], fits: isMostly(readYesNo) },
  name: {
    label: 'Full name',
    headings: ['Name', 'Person', 'Doctor', ...DOCTOR_FIELDS.doctor.headings],
    // Beside a last name, only a "Full name" cannot be just the first.
    relabel: (heading, label) => (/full/i.test(heading) ? label : 'Name'),
  },
  email: { ...DOCTOR_FIELDS.email, headings: [...DOCTOR_FIELDS.email.headings, 'Work email'] },
  phone: {
    label: 'Phone',
    headings: [
      'Phone number',
      'Mobile',
      'Mobile phone',
      'Mobile number',
      'Cell',
      'Cell phone',
      'Cell number',
      'Telephone',
      'Tel',
    ],
  },
  employee_code: {
    label: DOCTOR_FIELDS.employee_code.label,
    headings: [...DOCTOR_FIELDS.employee_code.headings, 'Emp ID', 'Payroll ID', 'File number', 'Code'],
    longest: LONGEST_EMPLOYEE_CODE,
  },
  role: { label: 'Role', headings: ['User role', 'Access level'], fits: isMostly(readRole) },
  regions: { label: 'Regions', headings: ['Region', 'Schedules', 'Schedule', 'Locations'], ...LIST },
  positions: { label: 'Positions', headings: ['Position', 'Job title', 'Roles', 'Role'], ...LIST },
  is_active: {
    label: 'Active',
    headings: ['Is active', 'Status', 'Employment status'],
    fits: (values, heading) => /active/i.test(heading) || isMostly(readActive)(values),
  },
  is_overtime_exempt: { label: 'Exempt from overtime', headings: ['Overtime exempt', 'OT exempt', 'Exempt'] },
  circle: { label: 'Early access', headings: ['Rollout circle', 'Circle'] },
  hospitals: {
    label: 'Manages hospitals',
    headings: ['Manages', 'Manages hospital', 'Managed hospitals', 'Hospitals managed', 'Manager of'],
    ...LIST,
  },
  wiw_id: { label: 'WIW User ID', headings: ['When I Work user ID', 'WIW ID'] },
} satisfies Record<string, FieldSpec>;

export type PersonField = keyof typeof FIELDS;

export type PersonRow = Row<PersonField>;

export const PEOPLE_LAYOUT: Layout<PersonField> = {
  fields: FIELDS,
  ignored: ['Tags', 'Max Hours', 'Notes'],

  findMissing(has) {
    const hasName = has('name') || (has('first_name') && has('last_name'));

    return hasName || has('email') || has('employee_code') || has('wiw_id')
      ? undefined
      : 'a column for the full name, or one each for the first and the last name';
  },

  template: [
    ['First name', 'Last name', 'Email', 'Phone', 'Employee ID', 'Regions', 'Positions', 'Manages hospitals'],
    [
      'Inés',
      'Calloway',
      'ines@example.com',
      '(303) 555-0171',
      '00701',
      'East, West',
      'General Practice, Emergency',
      '',
    ],
    ['Theo', "D'Arcy", 'theo@example.com', '(919) 555-0172', '00702', 'East', 'General Practice', ''],
  ],
};

function isMostly(reader: CellReader<unknown>): (values: string[]) => boolean {
  return (values) => values.filter((value) => !isRefusal(reader(value))).length >= values.length / 2;
}
