import { z } from 'zod';
import { id } from '@/lib/wheniwork/api/fields';
import { shifts } from '@/lib/wheniwork/mirror/entities/shifts';
import { readAnswer } from '@/lib/wheniwork/mirror/reading';
import type { LiveShift } from '@/lib/wheniwork/push/shifts/live-shift';
import { readPlannedBreaks } from '@/lib/wheniwork/push/shifts/planned-breaks';
import { failProbe } from '../finding';
import { isOurs, listScratchBreaks, listTimesAround, SCRATCH_WINDOW, type Scratchpad } from '../scratchpad';
import type { Snapshot } from './records';

const listed = z.array(z.looseObject({ id }).nullable().catch(null));

/** From lists, since a write may have changed an id or made a second record. */
export async function readBack(pad: Scratchpad): Promise<Snapshot> {
  const scratchShifts = await listLiveShifts(pad);
  for (const shift of scratchShifts) pad.knownIds.shift.add(shift.id);

  const around = pad.timesAround ? (await listTimesAround(pad, pad.timesAround)).rows : [];
  const times = around.filter((time) => isOurs(pad, 'time', time));
  for (const time of times) pad.knownIds.time.add(time.id);

  return { shifts: scratchShifts, times, breaks: await listScratchBreaks(pad, times) };
}

async function listLiveShifts(pad: Scratchpad): Promise<LiveShift[]> {
  const answer = await pad.api.read(shifts.path, { ...shifts.query, ...SCRATCH_WINDOW });
  const rows = readAnswer(shifts, answer).rows.filter((row) => isOurs(pad, 'shift', row));

  return rows.map((row) => {
    const shift = listed.parse(answer.body.shifts).find((raw) => raw?.id === row.id);
    const plannedBreaks = readPlannedBreaks({ ...answer, body: { shift } });

    return { ...row, plannedBreaks: plannedBreaks ?? failProbe('Its breaks cannot be read.') };
  });
}
