import type { Grid, GridShift, Spot } from '@/lib/shifts/grid/grid';
import { STATUS_WORDS } from '@/lib/shifts/status-words';
import { countOf } from '@/lib/words';

const PUSH_WORDS = { waiting: 'Sending', parked: 'Not sent' };

/** "Ann Reyes, Tue, Mar 9" */
export function spotWords({ rows, days }: Grid, spot: Spot): string {
  const row = rows.find(({ key }) => key === spot.row);
  const day = days.find(({ day }) => day === spot.day);

  return [row?.name, row?.detail, day?.label].filter(Boolean).join(', ');
}

/** "8 am to 6 pm at Alder Animal Hospital" */
export function shiftWords({ hours, hospital }: GridShift): string {
  return `${hours} at ${hospital}`;
}

/** Its state, without the status that is usual for its row. */
export function stateWords(shift: GridShift, { row }: Spot): string {
  const { status, places, isByRequest, isHospitalRequest, doctor, push } = shift;
  const isUsual = status === (row === 'open' ? 'open' : 'filled');

  return [
    !isUsual && (isHospitalRequest ? "Hospital's request" : STATUS_WORDS[status]),
    places > 1 && countOf(places, 'opening'),
    isByRequest && !doctor && 'By request',
    push && PUSH_WORDS[push],
  ]
    .filter(Boolean)
    .join(' · ');
}
