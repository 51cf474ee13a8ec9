import { DateTime } from 'luxon';
import { DAY } from '../wiw/durations';
import type { Stamped } from '../wiw/planning-records';
import type { Account, Location, Site, User } from '../wiw/records';
import type { Specialty } from './directory/specialties';
import type { Random } from './random';

/** The sample company while it is being made. Every date derives from `today`, never from the clock. */
export interface Company {
  account: Account;
  random: Random;
  /** Midnight in the company's zone. */
  today: DateTime;
}

export interface Region {
  location: Location;
  zone: string;
  hospitals: Hospital[];
  /** Those who can be given work. */
  doctors: User[];
}

export interface Hospital {
  site: Site;
  specialty: Specialty;
}

export const LONG_AGO = 400;

export function daysAgo({ today }: Company, days: number): Omit<Stamped, 'id'> {
  const at = today.toMillis() - days * DAY;

  return { created_at: at, updated_at: at };
}

export function newRecord(company: Company, ageInDays: number): Stamped {
  return { id: company.account.nextId++, ...daysAgo(company, ageInDays) };
}

/** Local midnight in `zone`, on the date that is `days` from today's. */
export function localDay({ today }: Company, zone: string, days: number): DateTime {
  const { year, month, day } = DateTime.utc(today.year, today.month, today.day).plus({ days });

  return DateTime.fromObject({ year, month, day }, { zone });
}

export function findPositionId({ account }: Company, specialty: Specialty): number {
  return account.positions.find(({ name }) => name === specialty.name)?.id ?? 0;
}
