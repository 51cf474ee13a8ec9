import { addDays } from '@/lib/time/days';
import type { ImportContext, Layout } from '../kind';
import { OFFICE_FIELDS, REQUEST_FIELDS, type ShiftField } from './fields';

const IGNORED = ['When I Work id', 'Total hours', 'Duration', 'Shift tags'];

export function getShiftLayout({
  manager,
  hospitalId,
  today,
  isHospitalName,
}: ImportContext): Layout<ShiftField> {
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

    findMissing(has, sheetName) {
      if (has('id')) return undefined;
      if (!has('hours') && !has('start')) return 'a column for the start, with one shift to a row';
      if (!has('hours') && !has('end')) return 'a column for the end';

      return has('hospital') || has('region') || hospitalId || (sheetName && isHospitalName(sheetName))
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
