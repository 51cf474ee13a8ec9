import { API_USER_ID } from '../../wiw/records';
import { type Company, findPositionId, LONG_AGO, localDay, newRecord, type Region } from '../company';
import { SPECIALTIES } from '../directory/specialties';
import { cycle } from '../random';

const NOTICES = [
  { inDays: -20, title: 'License renewals', message: 'Send the office your renewed state license.' },
  { inDays: 6, title: 'Timesheets due', message: 'Check your hours before the pay period closes.' },
  {
    inDays: 24,
    title: 'Busy week',
    message: 'Many hospitals need cover. No time off, please.',
    no_time_off: true,
  },
  { inDays: 45, title: 'Team dinner', message: 'Partners are welcome.', isLocal: true },
];

export function addBlocks(company: Company): void {
  const clock = (hour: number) => `${String(hour).padStart(2, '0')}:00:00`;

  company.account.blocks = SPECIALTIES.flatMap((specialty) =>
    specialty.hours.slice(0, 2).map(([start, end]) => ({
      ...newRecord(company, LONG_AGO),
      location_id: 0,
      position_id: findPositionId(company, specialty),
      start_time: clock(start),
      end_time: clock(end),
      break_time: 0.5,
      color: specialty.color,
      notes: '',
    })),
  );
}

export function addTemplate(company: Company, { location, zone, hospitals }: Region): void {
  const monday = localDay(company, zone, -60).startOf('week');

  const template = {
    ...newRecord(company, 60),
    name: `${location.name} standard week`,
    description: 'The hospitals that book every week',
    user_id: API_USER_ID,
    location_id: location.id,
    start_date: monday.toMillis(),
    end_date: monday.plus({ days: 6 }).toMillis(),
  };

  company.account.templates.push(template);

  for (const [days, { site, specialty }] of hospitals.slice(0, 5).entries()) {
    const [start, end] = cycle(specialty.hours, 0);

    company.account.templateshifts.push({
      ...newRecord(company, 60),
      template_id: template.id,
      user_id: 0,
      location_id: location.id,
      position_id: findPositionId(company, specialty),
      site_id: site.id,
      start_time: monday.plus({ days }).set({ hour: start }).toMillis(),
      end_time: monday.plus({ days }).set({ hour: end }).toMillis(),
    });
  }
}

export function addAnnotations(company: Company): void {
  const { account, random, today } = company;

  account.annotations = NOTICES.map(({ inDays, title, message, no_time_off = false, isLocal = false }) => ({
    ...newRecord(company, 30),
    creator_id: API_USER_ID,
    title,
    message,
    color: '5b8def',
    start_date: today.plus({ days: inDays }).toMillis(),
    end_date: today.plus({ days: inDays + (no_time_off ? 7 : 1), seconds: -1 }).toMillis(),
    locations: isLocal ? [random.pick(account.locations).id] : [],
    all_locations: !isLocal,
    business_closed: false,
    no_time_off,
    announcement: !no_time_off,
  }));
}
