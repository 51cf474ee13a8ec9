import type { SelectQueryBuilder } from 'kysely';
import { anyOf } from '@/db/bulk';
import type { Db } from '@/db/client';
import { hideFromPlanner, type Placeholders, prepareRead } from '@/db/prepared-read';
import type { DB } from '@/db/types';
import { HOSPITAL_ZONE } from '@/lib/hospitals/location/zone-sql';
import { type Point, type Positions, positionOf } from '@/lib/hospitals/place';
import type { Day } from '@/lib/time/days';
import type { Span } from '@/lib/time/spans';
import { IS_UNDER_WAY } from './takes/under-way';

export interface Commitment extends Span {
  id: number;
  doctor_id: number | null;
  hospital_id: number | null;
  hospital: string | null;
  zone: string;
  starts_on: Day;
  /** Of its hospital. */
  position: Point | null;
  /** It is not theirs yet: they have chosen it, to take along with the shift that is being checked. */
  isTicked?: boolean;
}

/** The shifts that a doctor has, or is in the middle of taking, and that end after `from`. Drafts bind nobody. */
export function listCommitments(db: Db, doctorId: number, from: Date): Promise<Commitment[]> {
  return listCommitmentsOfDoctors(db, [doctorId], from);
}

/** The same for many doctors, soonest first, and only those that start before `until`. */
export async function listCommitmentsOfDoctors(
  db: Db,
  doctorIds: number[],
  from: Date,
  until?: Date,
): Promise<Commitment[]> {
  const read = doctorIds.length === 1 ? readForOne : readForMany;
  const rows = await read(db, { doctorIds, from, until: until ?? 'infinity' });

  return rows.map(({ latitude, longitude, zip_latitude, zip_longitude, ...commitment }) => ({
    ...commitment,
    position: positionOf({ latitude, longitude, zip_latitude, zip_longitude }),
  }));
}

interface Reach {
  doctorIds: number[];
  from: Date;
  until: Date | 'infinity';
}

type CommitmentRow = Omit<Commitment, 'position'> & Positions;

const readForMany = prepareRead(selectCommitments);

const readForOne = prepareRead((db, { doctorIds, from, until }: Placeholders<Reach>) =>
  selectCommitments(db, {
    doctorIds: hideFromPlanner(doctorIds, 'bigint[]'),
    from: hideFromPlanner(from, 'timestamptz'),
    until: hideFromPlanner(until, 'timestamptz'),
  }),
);

function selectCommitments(
  db: Db,
  { doctorIds, from, until }: Placeholders<Reach>,
): SelectQueryBuilder<DB, 'shifts', CommitmentRow> {
  const live = db
    .selectFrom('shifts')
    .leftJoin('hospitals', 'hospitals.id', 'shifts.hospital_id')
    .select(['shifts.id', 'starts_at', 'ends_at', 'starts_on', 'hospital_id', 'hospitals.name as hospital'])
    .select(['hospitals.latitude', 'hospitals.longitude', 'zip_latitude', 'zip_longitude'])
    .select(HOSPITAL_ZONE.as('zone'))
    .where('ends_at', '>', from)
    .where('starts_at', '<', until.$castTo<Date>())
    .where('cancelled_at', 'is', null)
    .where('status', 'not in', ['new', 'cancelled']);

  const held = live.select('shifts.doctor_id').where('shifts.doctor_id', '=', anyOf(doctorIds));

  const beingTaken = live
    .innerJoin('takes', 'takes.shift_id', 'shifts.id')
    .select('takes.doctor_id')
    .where('takes.doctor_id', '=', anyOf(doctorIds))
    .where(IS_UNDER_WAY);

  // One statement, so that a take which is confirmed meanwhile is seen on one side or the other.
  return held.union(beingTaken).orderBy('starts_at');
}
