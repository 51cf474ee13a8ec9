import type { Expression, RawBuilder, SqlBool } from 'kysely';
import { sql } from 'kysely';
import { allOfThese } from '@/db/conditions';
import { parseId } from '@/lib/requests/ids';
import type { Day } from '@/lib/time/days';
import { parseDay } from '@/lib/time/days';
import { onShifts } from '../on-shifts';
import type { Status } from '../status-words';
import { STATUSES } from '../status-words';

export interface DeskFilters {
  from?: Day;
  to?: Day;
  /** "unapproved" is both of the statuses in which a take waits for the office. "requested" is the hospitals' drafts. */
  status?: Status | 'unapproved' | 'requested';
  hospital?: number;
  doctor?: number;
  region?: number;
  position?: number;
  /** The shifts that this import made or changed. */
  import?: number;
}

/** A value that makes no sense is left out. */
export function readDeskFilters(query: URLSearchParams): DeskFilters {
  const status = query.get('status')?.trim().toLowerCase();

  return {
    from: parseDay(query.get('from')),
    to: parseDay(query.get('to')),
    status: [...STATUSES, 'unapproved' as const, 'requested' as const].find((name) => name === status),
    hospital: parseId(query.get('hospital')),
    doctor: parseId(query.get('doctor')),
    region: parseId(query.get('region')),
    position: parseId(query.get('position')),
    import: parseId(query.get('import')),
  };
}

export function matchesDeskFilters({
  from,
  to,
  status,
  hospital,
  doctor,
  region,
  position,
  import: importId,
}: DeskFilters): RawBuilder<boolean> {
  return allOfThese([
    from && onShifts('shifts.starts_on', '>=', from),
    to && onShifts('shifts.starts_on', '<=', to),
    status && hasStatus(status),
    hospital && onShifts('shifts.hospital_id', '=', hospital),
    doctor && onShifts('shifts.doctor_id', '=', doctor),
    region && onShifts('shifts.region_id', '=', region),
    position && onShifts('shifts.position_id', '=', position),
    importId &&
      onShifts(
        'shifts.id',
        'in',
        onShifts.selectFrom('imported_shifts').select('shift_id').where('import_id', '=', importId),
      ),
  ]);
}

function hasStatus(status: NonNullable<DeskFilters['status']>): Expression<SqlBool> {
  if (status === 'unapproved') return sql`shifts.status in ('assigned', 'in_review')`;
  if (status === 'requested') return sql`(shifts.status = 'new' and shifts.requested_by is not null)`;

  return onShifts('shifts.status', '=', status);
}

/** @deprecated Use `readDeskFilters`. */
export const deskFiltersOf = readDeskFilters;

/** @deprecated Use `matchesDeskFilters`. */
export const deskConditionOf = matchesDeskFilters;
