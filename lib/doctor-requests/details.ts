import { anyOf } from '@/db/bulk';
import type { Db } from '@/db/client';
import { getCompany } from '@/lib/company/company';
import type { Person } from '@/lib/people/person';
import { type ShiftDetails, selectDetails } from '@/lib/shifts/details';
import { type DoctorRequest, listShiftIds } from './request';

/** A request with the records that it names, as they are now. */
export interface RequestDetails {
  request: DoctorRequest;
  doctor: Person;
  colleague?: Person;
  shift?: ShiftDetails;
  colleagueShift?: ShiftDetails;
  /** That of its days, if it is for time off. */
  zone: string;
}

/** Three queries, however many requests. */
export async function loadDetails(db: Db, requests: DoctorRequest[]): Promise<RequestDetails[]> {
  if (requests.length === 0) return [];

  const personIds = requests.flatMap(({ doctor_id, colleague_id }) => [doctor_id, colleague_id ?? doctor_id]);

  const company = await getCompany(db);
  const people = indexById(
    await db.selectFrom('people').selectAll().where('id', '=', anyOf(personIds)).execute(),
  );
  const shifts = indexById(
    await selectDetails(db)
      .where('shifts.id', '=', anyOf(requests.flatMap(listShiftIds)))
      .execute(),
  );

  return requests.flatMap((request) => {
    const doctor = people.get(request.doctor_id);
    if (!doctor) return [];

    return {
      request,
      doctor,
      colleague: people.get(request.colleague_id),
      shift: shifts.get(request.shift_id),
      colleagueShift: shifts.get(request.colleague_shift_id),
      zone: request.time_zone ?? company.time_zone,
    };
  });
}

export async function findRequestDetails(db: Db, id: number): Promise<RequestDetails | undefined> {
  const requests = await db.selectFrom('requests').selectAll().where('id', '=', id).execute();

  return (await loadDetails(db, requests))[0];
}

/** A shift, and the doctor who would get it. */
export interface Transfer {
  shift: ShiftDetails;
  to: Person;
  /** The id of the shift that they would give up for it. */
  givingUp?: number;
}

/** What approving it would move. Nothing for time off, or for an offer that nobody has accepted. */
export function listTransfers({
  request,
  doctor,
  colleague,
  shift,
  colleagueShift,
}: RequestDetails): Transfer[] {
  if (!shift) return [];
  if (request.kind === 'bid') return [{ shift, to: doctor }];
  if (!colleague) return [];
  if (!colleagueShift) return [{ shift, to: colleague }];

  return [
    { shift, to: colleague, givingUp: colleagueShift.id },
    { shift: colleagueShift, to: doctor, givingUp: shift.id },
  ];
}

/** When it is too late to decide, or for time off, when it begins. */
export function getDueTime({ request, shift, colleagueShift }: RequestDetails): Date {
  const starts = [request.starts_at, shift?.starts_at, colleagueShift?.starts_at].filter(
    (at) => at instanceof Date,
  );

  return new Date(Math.min(...starts.map(Number)));
}

function indexById<T extends { id: number }>(rows: T[]): Map<number | null, T> {
  return new Map(rows.map((row) => [row.id, row]));
}
