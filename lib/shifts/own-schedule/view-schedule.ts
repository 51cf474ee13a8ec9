import type { Db } from '@/db/client';
import type { Acting } from '@/lib/acting';
import type { Company } from '@/lib/company/company';
import { listPendingHandovers } from '@/lib/doctor-requests/views/pending-handovers';
import type { Person } from '@/lib/people/person';
import type { Access } from '@/lib/rollout/access';
import type { Day } from '@/lib/time/days';
import { type ClockState, loadClockState } from '@/lib/time-clock/clock-state';
import { listTimeOffWithShifts } from '@/lib/time-off/booked-shifts';
import { loadBriefer } from '../briefing';
import { listComing, listPast, type ScheduledShift } from '../schedule';
import { describeLateTake, type LateTakeWords, listLateTakes } from '../takes/late';
import { describeWeeks, type WeekView } from './weeks';

/** All that the schedule's screen needs, now and for the days to come, so that it stays true with no signal. */
export interface ScheduleView {
  readAt: number;
  /** The company's, which says when a week is over. */
  zone: string;
  weekStartsOn: number;
  weeks: WeekView[];
  lateTakes: LateTakeWords[];
  /** How many requests wait for the doctor's answer. */
  toAnswer: number;
  clock: ClockState;
}

export interface ScheduleReader extends Acting {
  doctor: Person;
  access: Access;
  company: Company;
  today: Day;
}

export async function viewSchedule(db: Db, reader: ScheduleReader, toAnswer: number): Promise<ScheduleView> {
  const { doctor, access, company, today, now } = reader;
  const weekStartsOn = company.week_starts_on;
  const hasRequests = access.has('requests');

  const [coming, late, handovers, timeOff] = await Promise.all([
    listComing(db, doctor.id, today, now, weekStartsOn),
    listLateTakes(db, doctor.id, now),
    hasRequests ? listPendingHandovers(db, doctor.id) : [],
    hasRequests ? listTimeOffWithShifts(db, doctor.id, now) : [],
  ]);

  const shifts = coming.map(getShift);
  const [brief, clock] = await Promise.all([
    loadBriefer(db, doctor, shifts, now),
    loadClockState(db, reader, doctor, { access, company, shifts }),
  ]);

  const items = coming.map((item) => ({
    ...item,
    handovers: handovers.filter(({ shiftId }) => shiftId === item.shift.id).map(({ kind }) => kind),
  }));

  return {
    readAt: now.getTime(),
    zone: company.time_zone,
    weekStartsOn,
    weeks: describeWeeks({ items, timeOff, brief, today, weekStartsOn }),
    lateTakes: late.map(describeLateTake),
    toAnswer,
    clock,
  };
}

/** The weeks before `weekStart`, with the latest shift first. */
export async function viewPastWeeks(db: Db, reader: ScheduleReader, weekStart: Day): Promise<WeekView[]> {
  const { doctor, company, today, now } = reader;

  const items = await listPast(db, doctor.id, weekStart, now);
  const brief = await loadBriefer(db, doctor, items.map(getShift), now);

  return describeWeeks({ items, brief, today, weekStartsOn: company.week_starts_on })
    .map((week) => ({ ...week, rows: week.rows.toReversed() }))
    .reverse();
}

function getShift({ shift }: ScheduledShift): ScheduledShift['shift'] {
  return shift;
}
