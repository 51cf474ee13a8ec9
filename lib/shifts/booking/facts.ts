import type { Db } from '@/db/client';
import { listAvailability } from '@/lib/availability/availability';
import { groupBy } from '@/lib/records';
import { createSpanIndex, type SpanIndex } from '@/lib/time/span-index';
import { after, before, DAY } from '@/lib/time/spans';
import { listPendingTimeOff, listTimeOffOfDoctors } from '@/lib/time-off/list-time-off';
import { type Commitment, listCommitmentsOfDoctors } from '../commitments';
import { listCallOffs } from '../cover/call-offs';
import type { Shift } from '../shift';
import { type Licensing, loadLicensing } from './licensing';
import { REST_REACH } from './rest-rules';
import type { Booker, Booking } from './rule';

/** How far to either side of a shift the doctor's time off, availability and call-offs are loaded. */
const MARGIN = DAY;

type ByDoctor<Fact extends keyof Booking> = Map<number, Booking[Fact]>;

/** What the rules need to know of some doctors, around some shifts. */
export interface BookingFacts {
  commitments: SpanIndex<Commitment>;
  timeOff: ByDoctor<'timeOff'>;
  licensingFor(doctorId: number, shift: Shift): Licensing;
  /** These three are loaded only for the office. */
  timeOffAsked?: ByDoctor<'timeOffAsked'>;
  availability?: ByDoctor<'availability'>;
  callOffs?: ByDoctor<'callOffs'>;
}

/** Three queries, or six for the office, however many doctors and shifts. There must be at least one shift. */
export async function loadBookingFacts(
  db: Db,
  ids: number[],
  shifts: Shift[],
  by: Booker,
): Promise<BookingFacts> {
  const first = new Date(Math.min(...shifts.map(({ starts_at }) => starts_at.getTime())));
  const last = new Date(Math.max(...shifts.map(({ ends_at }) => ends_at.getTime())));
  const [from, until] = [before(first, MARGIN), after(last, MARGIN)];

  const commitments = createSpanIndex<Commitment>();
  const stored = await listCommitmentsOfDoctors(db, ids, before(first, REST_REACH), after(last, REST_REACH));
  for (const commitment of stored) commitments.add(commitment.doctor_id, commitment);

  const facts = {
    commitments,
    timeOff: groupByDoctor(await listTimeOffOfDoctors(db, ids, from, until)),
    licensingFor: await loadLicensing(db, ids, shifts),
  };
  if (by === 'doctor') return facts;

  return {
    ...facts,
    timeOffAsked: groupByDoctor(await listPendingTimeOff(db, ids, from, until)),
    availability: groupByDoctor(await listAvailability(db, ids, from, until)),
    callOffs: groupByDoctor(await listCallOffs(db, ids, from, until)),
  };
}

function groupByDoctor<Row extends { doctor_id: number }>(rows: Row[]): Map<number, Row[]> {
  return groupBy(rows, (row) => row.doctor_id);
}
