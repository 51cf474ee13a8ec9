import type { Db } from '@/db/client';
import { getCompany, getToday } from '@/lib/company/company';
import { loadCalendar } from '@/lib/payroll/periods';
import { listRows } from '@/lib/shifts/grid/view/list-rows';
import { addDays, startOfWeek } from '@/lib/time/days';

/** A path, and a text that it holds only if it shows what it should. */
type Address = [path: string, expected: string];

/** By name: the office's pages, and the routes that they call. */
export async function listOfficeAddresses(db: Db): Promise<Record<string, Address>> {
  const { today, day, week, doctor, hospital, shift, entry, gridRows } = await findBusiest(db);

  const [desk, staffing] = ['/admin/shifts', `/api/staffing?shift=${shift.id}`];
  const aShift = `href="${desk}/`;
  const calendar = await loadCalendar(db);
  const periodBefore = (days: number) => {
    const { first, last } = calendar(addDays(today, -days));

    return `from=${first}&to=${last}`;
  };

  const [sheet, anEntry] = ['/admin/timesheets', 'Time entries'];
  const someChanges = 'aria-label="Changes"';
  const name = encodeURIComponent(doctor.name);

  return {
    Today: ['/admin', aShift],
    'Today, searched': [`/admin?q=${name}`, 'Coming up'],
    'Today, one list': ['/admin?list=coming', aShift],
    desk: [desk, aShift],
    'desk, all history': [`${desk}?from=`, aShift],
    'desk, a day': [`${desk}?from=${day}&to=${day}`, aShift],
    'desk, open shifts': [`${desk}?status=open`, aShift],
    'desk, a region': [`${desk}?region=${shift.region_id}`, aShift],
    'desk, a doctor': [`${desk}?from=&doctor=${doctor.id}`, aShift],
    'desk, a hospital': [`${desk}?from=&hospital=${hospital.id}`, aShift],
    week: [`${desk}?view=week&from=${week}`, aShift],
    'grid by doctors': [`${desk}?view=doctors&from=${week}`, 'data-shift'],
    'grid by hospitals': [`${desk}?view=hospitals&from=${week}`, 'data-shift'],
    'grid, searched': [`${desk}?view=doctors&from=${week}&q=${name}`, 'data-shift'],
    'grid, a shift picked up': [
      `${desk}/grid/verdicts?shift=${shift.id}&view=doctors&from=${week}&rows=${gridRows}`,
      'severity',
    ],
    'a shift': [`${desk}/${shift.id}`, 'Timeline'],
    'assign list': [`${staffing}&for=assign`, 'that week'],
    'assign list, searched': [`${staffing}&for=assign&q=${name}`, 'that week'],
    'cover list': [staffing, 'that week'],
    'picker of doctors': [`/api/directory?kind=doctors&q=${name.slice(0, 2)}`, 'detail'],
    'picker of hospitals': ['/api/directory?kind=hospitals&q=animal', 'detail'],
    requests: ['/admin/requests', 'To decide'],
    'requests, one part': ['/admin/requests?waits=office', 'To decide'],
    people: ['/admin/people', 'href="/admin/people/'],
    'people, searched': [`/admin/people?q=${name}`, `href="/admin/people/${doctor.id}"`],
    'people, the second page': ['/admin/people?page=2', '51 to 100'],
    'a person': [`/admin/people/${doctor.id}`, 'Timeline'],
    hospitals: ['/admin/hospitals', 'href="/admin/hospitals/'],
    'a hospital': [`/admin/hospitals/${hospital.id}`, 'Timeline'],
    timesheets: [sheet, 'Hours by doctor'],
    'timesheets, to approve': [`${sheet}?show=unapproved`, anEntry],
    'timesheets, flagged': [`${sheet}?show=flagged`, 'Payroll files'],
    'timesheets, the last period': [`${sheet}?${periodBefore(14)}`, 'Hours by doctor'],
    'timesheets, a closed period': [`${sheet}?${periodBefore(42)}`, 'This period is closed'],
    'timesheets, a doctor': [`${sheet}?doctor=${doctor.id}&${periodBefore(14)}`, 'They hold only the doctor'],
    'an entry': [`/admin/timesheets/${entry.id}`, 'Timeline'],
    audit: ['/admin/audit', someChanges],
    'audit, a doctor': [`/admin/audit?q=${name}`, someChanges],
    'audit, time entries': ['/admin/audit?type=time_entries&event=created', someChanges],
    'audit, a field': ['/admin/audit?field=status', someChanges],
    'audit, by the office': ['/admin/audit?origin=locum', someChanges],
    rollout: ['/admin/rollout', 'Rollout'],
    sync: ['/admin/sync', 'Sync'],
    transition: ['/admin/transition', 'Transition'],
    settings: ['/admin/settings', 'Settings'],
    import: ['/admin/import', 'Import'],
    "a manager's shifts": ['/hospital', 'Cancel shift'],
    "a manager's profiles": ['/hospital/profile', 'What doctors read'],
    "a manager's import": ['/hospital/import', 'Import'],
  };
}

/** The coming day, the doctor and the hospital with the most shifts, and records that go with them. */
async function findBusiest(db: Db) {
  const today = await getToday(db, new Date());

  const byCount = db
    .selectFrom('shifts')
    .orderBy((eb) => eb.fn.countAll(), 'desc')
    .limit(1);

  const { starts_on: day } = await byCount
    .select('starts_on')
    .where('starts_on', '>', addDays(today, 7))
    .where('starts_on', '<', addDays(today, 60))
    .groupBy('starts_on')
    .executeTakeFirstOrThrow();

  const doctor = await byCount
    .innerJoin('people', 'people.id', 'shifts.doctor_id')
    .select(['people.id', 'people.name'])
    .groupBy('people.id')
    .executeTakeFirstOrThrow();

  const hospital = await byCount
    .innerJoin('hospitals', 'hospitals.id', 'shifts.hospital_id')
    .select('hospitals.id')
    .groupBy('hospitals.id')
    .executeTakeFirstOrThrow();

  const shift = await db
    .selectFrom('shifts')
    .select(['id', 'region_id'])
    .where('status', '=', 'open')
    .where('starts_on', '>=', day)
    .orderBy('starts_at')
    .executeTakeFirstOrThrow();

  const entry = await db
    .selectFrom('time_entries')
    .select('id')
    .where('doctor_id', '=', doctor.id)
    .where('ends_at', 'is not', null)
    .orderBy('starts_at', 'desc')
    .executeTakeFirstOrThrow();

  const week = startOfWeek(day, (await getCompany(db)).week_starts_on);
  const { records } = await listRows(db, { view: 'doctors', from: week }, 1);

  return { today, day, week, doctor, hospital, shift, entry, gridRows: records.map(({ id }) => id).join() };
}
