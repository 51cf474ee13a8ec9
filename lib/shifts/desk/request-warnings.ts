// What the office is told before it changes a shift that requests of Locum's rely on. See `findLapse`.
import { sql } from 'kysely';
import { anyOf } from '@/db/bulk';
import type { Db } from '@/db/client';
import { isImported, type Mode } from '@/lib/company/mode';
import { loadDetails, type RequestDetails } from '@/lib/doctor-requests/details';
import { listShiftIds } from '@/lib/doctor-requests/request';
import { countOf, listWords } from '@/lib/words';
import { type CommandName, DOCTOR_REMOVING_COMMANDS } from './commands';

export type ShiftChange = CommandName | 'edit';

/** Returns the function that gives the warning for one change to one of these shifts, if it needs one. */
export async function loadRequestWarnings(
  db: Db,
  mode: Mode,
  shiftIds: number[],
): Promise<(shiftId: number, change: ShiftChange) => string | undefined> {
  const pending = await db
    .selectFrom('requests')
    .selectAll()
    .where('state', '=', sql.lit('pending'))
    .where((eb) => eb('shift_id', '=', anyOf(shiftIds)).or('colleague_shift_id', '=', anyOf(shiftIds)))
    .orderBy('id')
    .execute();

  const own = await loadDetails(
    db,
    pending.filter((request) => !isImported(mode, request)),
  );

  return (shiftId, change) => {
    const all = own.filter(({ request }) => listShiftIds(request).includes(shiftId));

    return change === 'edit' ? warnOfEdit(all) : warnOfCommand(all, change);
  };
}

function warnOfCommand(all: RequestDetails[], command: CommandName): string | undefined {
  // Bids stand for as long as a place is left.
  const ended = all.filter(({ shift }) => command !== 'assign' || shift?.places === 1);
  if (ended.length === 0 || !DOCTOR_REMOVING_COMMANDS.includes(command)) return undefined;

  return `This ends ${namesWords(ended)}. The doctors are told.`;
}

function warnOfEdit(all: RequestDetails[]): string | undefined {
  const ended = all.filter(({ request }) => request.kind !== 'offer');
  const accepted = all.filter(({ request }) => request.kind === 'offer' && request.accepted_at);

  const effects = [
    ...(ended.length > 0 ? [`ends ${namesWords(ended)}`] : []),
    ...accepted.map(({ doctor, colleague }) => `undoes ${colleague?.name}'s yes to ${doctor.name}'s offer`),
  ];

  return effects.length > 0
    ? `Changing its times, break, hospital, region or position ${effects.join(', and ')}. The doctors are told.`
    : undefined;
}

/** "Ann Reyes's pending offer and 2 pending requests for this shift" */
function namesWords(all: RequestDetails[]): string {
  const handovers = all.filter(({ request }) => request.kind !== 'bid');
  const bids = all.length - handovers.length;

  return listWords([
    ...handovers.map(({ request, doctor }) => `${doctor.name}'s pending ${request.kind}`),
    ...(bids > 0 ? [`${countOf(bids, 'pending request')} for this shift`] : []),
  ]);
}
