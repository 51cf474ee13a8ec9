import type { Tx } from '@/db/transact';
import { canWriteShifts } from '@/lib/company/mode';
import { mapPaced, paced } from '@/lib/pace';
import type { Refusal } from '@/lib/refusal';
import { refuse } from '@/lib/shifts/moves/refusals';
import type { ImportContext, ImportPlan, Kind } from '../kind';
import { loadAssignmentCheck } from './check/check-assignments';
import { warnOfLookalikes } from './check/lookalikes';
import { rejectMerging } from './check/merging';
import { warnOfUntakeable } from './check/untakeable';
import type { ShiftField, ShiftRow } from './fields';
import { getShiftLayout } from './layout';
import { meetNeeds } from './match/meet-needs';
import { loadSupplies } from './match/needs';
import { type Addition, differs } from './planned-shift';
import { describeRow, listNotes } from './preview/describe';
import { type Lookups, loadLookups } from './read/lookups';
import { readAddition } from './read/read-addition';
import { readUpdates } from './read/read-updates';
import { holdHospitals } from './save/hold-hospitals';
import { saveAdditions, saveUpdates } from './save/save-shifts';

export const SHIFTS: Kind<ShiftField> = { layout: getShiftLayout, plan: planShifts };

/** A row with Locum's id updates that shift. Any other adds drafts, for whatever of it is not there already. */
async function planShifts(tx: Tx, context: ImportContext, rows: ShiftRow[]): Promise<ImportPlan | Refusal> {
  if (!canWriteShifts(context.mode)) return refuse('read_only');

  const lookups = await loadLookups(tx, context, rows);
  const updates = await readUpdates(
    tx,
    lookups,
    rows.filter((row) => row.text('id')),
  );
  const additions = await readAdditions(
    lookups,
    rows.filter((row) => !row.text('id') && !isCalledOff(row)),
  );

  const changes = (
    await mapPaced(updates, (update) => (differs(update.before, update.shift) ? [update] : []))
  ).flat();
  await rejectMerging(tx, context.mode, dropWrong(changes), dropWrong(additions));

  const checkAssignment = await loadAssignmentCheck(
    tx,
    lookups,
    [...changes, ...additions].map(({ shift }) => shift),
  );

  for await (const { row, before, shift } of paced(dropWrong(changes))) checkAssignment(row, shift, before);

  const { bySlot, unlisted } = await loadSupplies(tx, lookups, dropWrong(additions), updates);
  await meetNeeds(dropWrong(additions), bySlot, lookups, checkAssignment);

  const [toChange, toAdd] = [dropWrong(changes), dropWrong(additions)];
  await warnOfLookalikes(toAdd, unlisted, lookups);
  await warnOfUntakeable(tx, toAdd, lookups);

  const saved = [...toChange.map(({ shift }) => shift), ...toAdd.flatMap(({ drafts }) => drafts)];
  const regionIds = saved.map(({ region_id }) => region_id);
  const positionIds = saved.map(({ position_id }) => position_id);

  const byRow = new Map([...updates, ...additions].map((planned) => [planned.row, planned]));

  return {
    rows: await mapPaced(rows, (row) => describeRow(row, byRow.get(row), lookups)),
    notes: listNotes(context, toAdd, toChange),
    additions: {
      regions: lookups.regions.listNew(regionIds),
      positions: lookups.positions.listNew(positionIds),
    },

    async save(saving) {
      const refusal =
        (await lookups.regions.create(tx, regionIds)) ?? (await lookups.positions.create(tx, positionIds));
      if (refusal) return refusal;

      await saveAdditions(tx, lookups, toAdd, saving);

      const hospitalIds = saved.map(({ hospital_id }) => hospital_id);

      return (await holdHospitals(tx, lookups, hospitalIds)) ?? saveUpdates(tx, lookups, toChange, saving);
    },
  };
}

async function readAdditions(lookups: Lookups, rows: ShiftRow[]): Promise<Addition[]> {
  const additions: Addition[] = [];

  for await (const row of paced(rows)) {
    const addition = await readAddition(row, lookups);
    if (addition) additions.push(addition);
  }

  return additions;
}

function isCalledOff(row: ShiftRow): boolean {
  return /^(cancel+ed|cancel|deleted)$/i.test(row.text('status'));
}

function dropWrong<T extends { row: ShiftRow }>(planned: T[]): T[] {
  return planned.filter(({ row }) => !row.isWrong);
}
