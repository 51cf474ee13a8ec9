import type { Tx } from '@/db/transact';
import { canWriteShifts, pushesChanges } from '@/lib/company/mode';
import { mapPaced, paced } from '@/lib/pace';
import { pick } from '@/lib/records';
import type { Refusal } from '@/lib/refusal';
import { stampOf } from '@/lib/shifts/moves/move';
import { refuse } from '@/lib/shifts/moves/refusals';
import { countOf } from '@/lib/words';
import type { ImportContext, ImportPlan, Kind, PlannedRow } from '../kind';
import { holdHospitals } from './hold-hospitals';
import { loadJudge } from './judge';
import { getShiftLayout, type ShiftField, type ShiftRow } from './layout';
import { type Lookups, loadLookups } from './lookups';
import { meetNeeds } from './meet-needs';
import { rejectMerging } from './merging';
import { loadSupplies } from './needs';
import { type Addition, differs, TERMS, type Update } from './planned-shift';
import { readAddition } from './read-addition';
import { readUpdates } from './read-updates';
import { saveAdditions, saveUpdates } from './save-shifts';
import { findClockChange, hoursWords, listChanges, listDetails, typedWords } from './words';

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
  await rejectMerging(tx, context.mode, keepRight(changes), keepRight(additions));

  const judge = await loadJudge(
    tx,
    lookups,
    [...changes, ...additions].map(({ shift }) => shift),
  );

  for await (const { row, before, shift } of paced(keepRight(changes))) judge(row, shift, before);

  const supplies = await loadSupplies(tx, lookups, keepRight(additions), updates);
  await meetNeeds(keepRight(additions), supplies, lookups, judge);

  const [toChange, toAdd] = [keepRight(changes), keepRight(additions)];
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

function keepRight<T extends { row: ShiftRow }>(planned: T[]): T[] {
  return planned.filter(({ row }) => !row.isWrong);
}

function describeRow(row: ShiftRow, planned: Addition | Update | undefined, lookups: Lookups): PlannedRow {
  if (!planned) {
    if (!row.isWrong) row.warn('Its status says that it is cancelled, so it is left out.');

    return { row, outcome: 'unchanged', words: typedWords(row) };
  }

  // A cell that could not be read would show as a change to nothing.
  const shift = row.isWrong && 'before' in planned ? planned.before : planned.shift;
  const described = { row, words: hoursWords(shift, lookups), details: listDetails(shift, lookups) };

  const isSaved = 'before' in planned ? differs(planned.before, shift) : planned.drafts.length > 0;
  if (!isSaved) return { ...described, outcome: 'unchanged' };

  const clockChange = findClockChange(shift, lookups);
  if (clockChange) row.warn(clockChange);

  if ('drafts' in planned) return { ...described, outcome: 'new', basis: planned.drafts };

  const { before } = planned;

  return {
    ...described,
    outcome: 'changed',
    changes: listChanges(before, shift, lookups),
    basis: [before.id, stampOf(before), pick(shift, TERMS)],
  };
}

function listNotes({ manager, mode }: ImportContext, additions: Addition[], changes: Update[]): string[] {
  const isAdding = additions.some(({ drafts }) => drafts.length > 0);
  const published = changes.filter(({ before }) => before.is_published).length;

  return [
    isAdding &&
      (manager
        ? 'They go to the office as requests. No doctor sees them until it publishes them.'
        : 'New shifts arrive as drafts. No doctor sees them until you publish them.'),
    published > 0 &&
      `It changes ${countOf(published, 'published shift')} at once, and tells the doctors concerned.`,
    !manager &&
      pushesChanges(mode) &&
      (isAdding || changes.length > 0) &&
      'When I Work is sent them one by one afterwards, which takes a while for many.',
  ].filter((note) => typeof note === 'string');
}
