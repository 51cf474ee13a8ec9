import { sql } from 'kysely';
import { anyOf } from '@/db/bulk';
import { listOccurrences } from '@/lib/availability/recurrence';
import { availabilityWords } from '@/lib/availability/words';
import { after, before, HOUR, overlaps, type Span } from '@/lib/time/spans';
import { CREDENTIAL_RULES } from './credential-rules';
import { DRIVE_RULES } from './drive-rules';
import { REST, REST_RULES } from './rest-rules';
import type { Rule } from './rule';
import { isSameSlot, otherShiftWords, timeOffWords, toOffice, whose } from './wording';

/** How long a doctor who has not clocked out is assumed to work. */
const OPEN_ENTRY = 12 * HOUR;

/** Whether a doctor may work a shift. Every path that books one asks this list. The first bar is the answer. */
export const BOOKING_RULES: Rule[] = [
  {
    name: 'active doctor',
    severity: 'bar',
    code: 'not_a_doctor',
    reads: [],
    check: (booking) =>
      booking.doctor.is_active && booking.doctor.is_doctor
        ? undefined
        : toOffice(booking, 'is not an active doctor'),
    visibleWhere: (doctor) => sql.lit(doctor.is_active && doctor.is_doctor),
  },
  {
    name: 'position',
    severity: 'bar',
    reads: ['position_id'],
    check({ doctor, shift, by }) {
      if (shift.position_id === null || doctor.position_ids.includes(shift.position_id)) return undefined;

      return toOffice({ doctor, by }, "does not hold this shift's position");
    },
    visibleWhere: (doctor) =>
      sql`(shifts.position_id is null or shifts.position_id = ${anyOf(doctor.position_ids)})`,
  },
  {
    name: 'region',
    severity: 'bar',
    reads: ['region_id', 'is_shared'],
    check({ doctor, shift, by }) {
      if (shift.region_id === null || shift.is_shared || doctor.region_ids.includes(shift.region_id))
        return undefined;

      return toOffice({ doctor, by }, "does not work in this shift's region");
    },
    visibleWhere: (doctor) =>
      sql`(shifts.region_id is null or shifts.is_shared or shifts.region_id = ${anyOf(doctor.region_ids)})`,
  },
  {
    name: 'not kept away',
    severity: 'bar',
    reads: ['hospital_id'],
    check({ doctor, shift, by }) {
      if (shift.hospital_id === null || !doctor.excluded_hospital_ids.includes(shift.hospital_id))
        return undefined;

      return toOffice({ doctor, by }, 'is kept away from this hospital');
    },
    visibleWhere: (doctor) => sql`(shifts.hospital_id = ${anyOf(doctor.excluded_hospital_ids)}) is not true`,
  },
  {
    name: 'not hidden',
    severity: 'bar',
    officeMayOverride: true,
    reads: [],
    check: (booking) =>
      booking.doctor.is_hidden ? toOffice(booking, 'is hidden from the schedule') : undefined,
    visibleWhere: (doctor) => sql.lit(!doctor.is_hidden),
  },
  {
    name: 'offered to them',
    severity: 'bar',
    officeMayOverride: true,
    reads: ['offered_to'],
    check({ doctor, shift, by }) {
      if (shift.offered_to === null || shift.offered_to.includes(doctor.id)) return undefined;

      return toOffice({ doctor, by }, 'is not among those to whom this shift was offered');
    },
    visibleWhere: (doctor) => sql`(shifts.offered_to is null or ${doctor.id} = any(shifts.offered_to))`,
  },
  {
    name: 'not refused',
    severity: 'bar',
    officeMayOverride: true,
    reads: ['refused_to'],
    check({ doctor, shift, by }) {
      if (!shift.refused_to.includes(doctor.id)) return undefined;

      return toOffice(
        { doctor, by },
        'was refused this shift by When I Work, perhaps over a tag or a scheduling rule',
      );
    },
    visibleWhere: (doctor) => sql`${doctor.id} <> all(shifts.refused_to)`,
  },
  {
    name: 'covers the time worked',
    severity: 'bar',
    code: 'worked',
    reads: ['starts_at', 'ends_at'],
    check({ shift }) {
      const { clocked_in_at: starts_at, clocked_out_at } = shift;
      if (!starts_at) return undefined;
      if (overlaps(shift, { starts_at, ends_at: clocked_out_at ?? after(starts_at, OPEN_ENTRY) }))
        return undefined;

      return 'The time recorded on this shift lies outside these hours. Correct that on the timesheet first.';
    },
  },
  ...CREDENTIAL_RULES,
  {
    name: 'no overlap',
    severity: 'bar',
    code: 'overlap',
    reads: ['starts_at', 'ends_at'],
    check(booking) {
      const other = booking.otherShifts.find((other) => overlaps(other, booking.shift));
      if (!other) return undefined;

      return booking.by === 'doctor' && !other.isTicked && isSameSlot(other, booking.shift)
        ? 'You already have an opening on this shift.'
        : `Clashes with ${otherShiftWords(booking, other)}.`;
    },
  },
  {
    name: 'no time off',
    severity: 'bar',
    code: 'time_off',
    reads: ['starts_at', 'ends_at'],
    check(booking) {
      const period = booking.timeOff.find((period) => overlaps(period, booking.shift));

      return period && `Falls in ${whose(booking)} time off, ${timeOffWords(period)}.`;
    },
  },
  {
    name: 'no time off asked for',
    severity: 'warning',
    reads: ['starts_at', 'ends_at'],
    check({ doctor, shift, timeOffAsked }) {
      const period = timeOffAsked?.find((period) => overlaps(period, shift));

      return period && `${doctor.name} has asked for time off, ${timeOffWords(period)}.`;
    },
  },
  {
    name: 'not called off',
    severity: 'warning',
    reads: ['starts_at', 'ends_at'],
    check({ doctor, shift, callOffs }) {
      const near = withRest(shift);
      const callOff =
        callOffs?.find((callOff) => overlaps(callOff, shift)) ??
        callOffs?.find((callOff) => overlaps(callOff, near));

      return (
        callOff &&
        `${doctor.name} has called off ${overlaps(callOff, shift) ? 'in' : 'close to'} these hours: "${callOff.reason}".`
      );
    },
  },
  ...DRIVE_RULES,
  ...REST_RULES,
  {
    name: 'available',
    severity: 'warning',
    reads: ['starts_at', 'ends_at'],
    check({ doctor, shift, availability }) {
      const entry = availability?.find(
        (entry) => !entry.is_preferred && listOccurrences(entry, shift).length > 0,
      );

      return entry && `${doctor.name}'s availability says "${availabilityWords(entry)}".`;
    },
  },
];

function withRest({ starts_at, ends_at }: Span): Span {
  return { starts_at: before(starts_at, REST), ends_at: after(ends_at, REST) };
}
