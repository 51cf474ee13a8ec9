import { locum } from '@/app/_server/locum';
import { DOCTOR_REMOVING_COMMANDS } from '@/lib/shifts/desk/commands';
import { loadRequestWarnings, type ShiftChange } from '@/lib/shifts/desk/request-warnings';

/** What a change to each of these shifts would end here, or may undo in the system of record. */
export async function loadWarnings(
  shiftIds: number[],
): Promise<(shiftId: number, change: ShiftChange) => string | undefined> {
  const { db, integration, mode } = locum();

  const [outside, warnOfRequests] = await Promise.all([
    integration.listEditWarnings(shiftIds),
    loadRequestWarnings(db, await mode(), shiftIds),
  ]);

  return (shiftId, change) => {
    if (change !== 'edit' && !DOCTOR_REMOVING_COMMANDS.includes(change)) return undefined;

    return [warnOfRequests(shiftId, change), outside.get(shiftId)].filter(Boolean).join(' ') || undefined;
  };
}
