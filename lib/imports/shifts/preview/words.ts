import { isSameValue } from '@/lib/records';
import type { Shift } from '@/lib/shifts/shift';
import { quote } from '@/lib/spreadsheets/cells/misread';
import { DAY, lengthOf, MINUTE, type Span } from '@/lib/time/spans';
import { dayWords, lengthWords, spanWords, timeWords, zoneWords } from '@/lib/time/words';
import { dayAt, wallClock } from '@/lib/time/zones';
import { countOf } from '@/lib/words';
import type { ShiftRow } from '../fields';
import type { Lookups } from '../read/lookups';

/** "Sat, Mar 13, 7 pm to 7 am MDT, 11 h". The zone is that of the end, which it follows. */
export function hoursWords(shift: Span & Pick<Shift, 'hospital_id'>, { getZone, today }: Lookups): string {
  const zone = getZone(shift.hospital_id);
  const [start, end] = [wallClock(shift.starts_at, zone), wallClock(shift.ends_at, zone)];

  const day = dayWords(dayAt(shift.starts_at, zone), today);
  const lastDay = lengthOf(shift) >= DAY ? `${dayWords(dayAt(shift.ends_at, zone), today)}, ` : '';

  return `${day}, ${timeWords(start)} to ${lastDay}${timeWords(end)} ${zoneWords(end)}, ${lengthWords(Math.max(0, lengthOf(shift)))}`;
}

export function findClockChange(shift: Shift, { getZone }: Lookups): string | undefined {
  return spanWords(shift, getZone(shift.hospital_id)).clockChange;
}

/** Each fact of a shift under its label. An empty one is a fact that it does not have. */
function describeFacts(shift: Shift, lookups: Lookups): Record<string, string> {
  const { hospitals, positions, regions, doctors, manager } = lookups;
  const [hospital, doctor] = [hospitals.get(shift.hospital_id), doctors.get(shift.doctor_id)];

  return {
    Hospital: hospital ? hospitals.describe(hospital) : '',
    Position: shift.position_id ? positions.getName(shift.position_id) : '',
    Region: shift.region_id && !manager ? regions.getName(shift.region_id) : '',
    Doctor: doctor ? doctors.describe(doctor) : '',
    Openings: doctor && shift.places === 1 ? '' : countOf(shift.places, 'opening'),
    Break: shift.break_minutes > 0 ? `${lengthWords(shift.break_minutes * MINUTE)} break` : '',
    DEA: shift.needs_dea ? 'needs a DEA registration' : '',
    Notes: shift.notes && quote(shift.notes),
  };
}

export function listDetails(shift: Shift, lookups: Lookups): string[] {
  return Object.values(describeFacts(shift, lookups)).filter(Boolean);
}

/** What it was, since the row's words and details say what it will be. */
export function listChanges(before: Shift, after: Shift, lookups: Lookups): string[] {
  const [was, now] = [describeFacts(before, lookups), describeFacts(after, lookups)];
  const isRetimed = !isSameValue([before.starts_at, before.ends_at], [after.starts_at, after.ends_at]);

  const isChanged = (label: string): boolean => {
    if (label === 'Openings') return before.places !== after.places;

    return label === 'Notes' ? before.notes !== after.notes : was[label] !== now[label];
  };

  const changes = Object.keys(was)
    .filter(isChanged)
    .map(
      (label) =>
        `${label}: ${now[label] || (label === 'Openings' ? 1 : 'none')}, was ${was[label] || (label === 'Openings' ? 1 : 'none')}`,
    );

  return isRetimed ? [`Hours: was ${hoursWords(before, lookups)}`, ...changes] : changes;
}

/** For a row that could not be read as a shift. */
export function typedWords(row: ShiftRow): string {
  const times = row.text('hours') || [row.text('start'), row.text('end')].filter(Boolean).join(' to ');

  return [row.text('hospital'), row.text('date'), times]
    .filter(Boolean)
    .join(', ')
    .slice(0, 200)
    .toWellFormed();
}
