import type { Db } from '@/db/client';
import type { Mode } from '@/lib/company/mode';
import { isRefusal } from '@/lib/refusal';
import type { ShiftDetails } from '@/lib/shifts/details';
import type { Day } from '@/lib/time/days';
import { listWeekDays } from '../filters';
import { type GridView, type RowKey, spotKey, type Verdicts } from '../grid';
import { toDestination } from './destination';
import { judgeDrops } from './judge-drop';

/** For a shift that has been picked up: what stands against each cell of these rows. */
export async function listVerdicts(
  db: Db,
  mode: Mode,
  shift: ShiftDetails,
  { view, from, rows }: { view: GridView; from: Day; rows: RowKey[] },
): Promise<Verdicts> {
  const spots = rows.flatMap((row) => listWeekDays(from).map((day) => ({ row, day })));
  const destinations = spots.map((spot) => toDestination(view, spot));
  const judgements = await judgeDrops(db, mode, shift, destinations);

  const verdicts: Verdicts = {};

  for (const [index, spot] of spots.entries()) {
    const judged = judgements[index];

    if (isRefusal(judged)) verdicts[spotKey(spot)] = { severity: 'bar', sentence: judged.message };
    else if (judged?.warnings.length)
      verdicts[spotKey(spot)] = { severity: 'warning', sentence: judged.warnings.join(' ') };
  }

  return verdicts;
}
