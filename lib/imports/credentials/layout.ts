import { addDays, type Day } from '@/lib/time/days';
import type { FieldSpec } from '../columns/field-spec';
import type { ImportContext, Layout } from '../kind';
import { DOCTOR_FIELDS } from '../names/doctor-list';
import type { Row } from '../row';
import { findHeadedKind } from './headed-kind';

const ROW_NUMBER_HEADING = /^(#|no\.?)$/i;

const FIELDS = {
  ...DOCTOR_FIELDS,
  kind: {
    label: 'Kind',
    headings: ['Type', 'Credential', 'Credential type', 'Credential kind', 'License type'],
  },
  state: {
    label: 'State',
    headings: qualify(['State', 'Issuing state', 'State of issue', 'Jurisdiction', 'ST']),
    rank,
  },
  number: {
    label: 'Number',
    headings: [
      ...qualify(['Number', 'No', 'Num', 'Registration number', 'Registration no']),
      'License',
      'Licence',
      'DEA',
    ],
    fits: (values, heading) =>
      !ROW_NUMBER_HEADING.test(heading) || !values.every((value) => /^[1-9]\d{0,2}$/.test(value)),
    rank,
    relabel,
  },
  valid_from: {
    label: 'Valid From',
    headings: qualify([
      'Valid from',
      'Effective',
      'Effective date',
      'Issued',
      'Issued on',
      'Issue date',
      'Date issued',
      'Start date',
      'Start',
      'From',
    ]),
    rank,
    relabel,
  },
  valid_through: {
    label: 'Valid Through',
    headings: qualify([
      'Valid through',
      'Valid thru',
      'Valid until',
      'Valid to',
      'Expires',
      'Expires on',
      'Expiration',
      'Expiration date',
      'Expiry',
      'Expiry date',
      'Exp',
      'Exp date',
      'Good through',
      'End date',
      'End',
      'Through',
      'To',
    ]),
    rank,
    relabel,
  },
} satisfies Record<string, FieldSpec>;

export type CredentialField = keyof typeof FIELDS;
export type CredentialRow = Row<CredentialField>;

export function makeLayout({ today }: ImportContext): Layout<CredentialField> {
  return { fields: FIELDS, ignored: [], findMissing, template: makeTemplate(today) };
}

/**
 * A "State" beside a "License state" is where the doctor lives. Of a license and a registration side by side, the
 * license is read.
 */
function rank(heading: string, others: string[]): number {
  const kind = findHeadedKind(heading);
  if (kind === 'license') return 0;

  return kind === 'dea' && others.some((other) => findHeadedKind(other) === 'license') ? 2 : 1;
}

function relabel(heading: string, label: string): string {
  const kind = findHeadedKind(heading);

  return kind ? `${kind === 'dea' ? 'DEA' : 'License'} ${label}` : label;
}

function qualify(headings: string[]): string[] {
  const prefixes = ['License ', 'Licence ', 'Lic ', 'State license ', '', 'Credential ', 'DEA '];

  return prefixes.flatMap((prefix) => headings.map((heading) => prefix + heading));
}

function findMissing(has: (field: CredentialField) => boolean): string | undefined {
  const namesDoctor = has('email') || has('doctor') || has('employee_code') || has('last_name');

  if (!namesDoctor) return "a column for the doctor's name, e-mail address or employee ID";
  if (!has('state')) return 'a column for the state';
  if (!has('number')) return 'a column for the number';

  return has('valid_through') ? undefined : 'a column for the day that each is valid through';
}

function makeTemplate(today: Day): string[][] {
  const firstOfMonthIn = (years: number): Day => `${Number(today.slice(0, 4)) + years}${today.slice(4, 8)}01`;
  const period = [firstOfMonthIn(-1), addDays(firstOfMonthIn(2), -1)];

  return [
    ['Email', 'Kind', 'State', 'Number', 'Valid From', 'Valid Through'],
    ['ines@example.com', 'License', 'CO', 'VET-0701', ...period],
    ['ines@example.com', 'DEA', 'CO', 'XX0000701', ...period],
    ['ines@example.com', 'License', 'NC', 'NC-0701', ...period],
    ['theo@example.com', 'License', 'NC', 'NC-0702', ...period],
    ['theo@example.com', 'License', 'ME', 'VT-0702', ...period],
  ];
}
