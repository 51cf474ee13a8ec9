import { addTimeOff } from '../../wiw/builders';
import { TIME_OFF_STATUS, type User } from '../../wiw/records';
import { type Company, daysAgo, LONG_AGO, localDay, newRecord, type Region } from '../company';

const TYPES = ['Personal', 'Vacation', 'Sick', 'Continuing Education'];

const { accepted, pending, denied, cancelled } = TIME_OFF_STATUS;
const DECISIONS = [accepted, accepted, accepted, pending, denied, cancelled];

export function addTimeOffTypes(company: Company): void {
  company.account.requesttypes = TYPES.map((name) => ({
    ...newRecord(company, LONG_AGO),
    name,
    built_in: name !== 'Continuing Education',
    enabled: true,
    allow_paid: false,
    allow_unpaid: true,
    is_deleted: false,
    deleted_at: null,
  }));
}

export function addAbsences(company: Company, { doctors }: Region): void {
  const { random } = company;

  for (const [index, doctor] of doctors.filter((user) => user.is_active).entries()) {
    if (index < 2) requestTimeOff(company, doctor, random.between(10, 20), accepted);
    if (random.chance(0.5)) requestTimeOff(company, doctor, random.between(30, 100), random.pick(DECISIONS));
    if (random.chance(0.3)) requestTimeOff(company, doctor, -random.between(10, 150), accepted);
    if (index % 3 === 1) addAvailability(company, doctor);
  }
}

function requestTimeOff(company: Company, doctor: User, firstDay: number, decision: number): void {
  const { account, random } = company;
  const start = localDay(company, doctor.timezone_name, firstDay);

  addTimeOff(account, {
    ...daysAgo(company, Math.max(0, -firstDay) + random.between(3, 25)),
    user_id: doctor.id,
    type_id: random.pick(account.requesttypes).id,
    start_time: start.toMillis(),
    end_time: start.plus({ days: random.between(3, 6), seconds: -1 }).toMillis(),
    user_status: decision,
  });
}

function addAvailability(company: Company, doctor: User): void {
  const { account, random } = company;
  const day = localDay(company, doctor.timezone_name, random.between(1, 12));
  const isWeekly = random.chance(0.5);

  account.availabilityevents.push({
    ...newRecord(company, random.between(2, 30)),
    user_id: doctor.id,
    type: isWeekly ? 2 : 1,
    start_time: day.toMillis(),
    end_time: day.plus({ days: 1 }).toMillis(),
    all_day: true,
    notes: isWeekly ? 'My best day for extra shifts' : 'Teaching that day',
    recurrence: isWeekly ? 'FREQ=WEEKLY' : '',
    recurrence_end: isWeekly ? day.plus({ weeks: 12 }).toMillis() : null,
  });
}
