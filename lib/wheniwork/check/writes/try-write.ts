import { z } from 'zod';
import type { Answer } from '@/lib/wheniwork/api/client';
import { WiwError } from '@/lib/wheniwork/api/errors';
import { id } from '@/lib/wheniwork/api/fields';
import { sendWrite, type WriteInput, type WriteKind } from '@/lib/wheniwork/api/writes';
import { failProbe } from '../finding';
import type { Scratchpad } from '../scratchpad';
import { checkSafe, watchOffers } from '../shifts/offer';
import { findShortfall, type Intent, listUnasked } from './compare';
import { readBack } from './read-back';
import { listRecords } from './records';
import { reportSideEffects } from './side-effects';

/** Time off has probes of its own, and is in no snapshot. */
type ComparedKind = Exclude<WriteKind, `${string} time off`>;

const EFFECTS: Record<ComparedKind, Pick<Intent, 'type' | 'action'>> = {
  'create shift': { type: 'shift', action: 'make' },
  'update shift': { type: 'shift', action: 'change' },
  'delete shift': { type: 'shift', action: 'remove' },
  publish: { type: 'shift', action: 'change' },
  unpublish: { type: 'shift', action: 'change' },
  assign: { type: 'shift', action: 'move' },
  unassign: { type: 'shift', action: 'move' },
  notify: { type: 'shift', action: 'change' },
  'clock in': { type: 'time', action: 'make' },
  'clock out': { type: 'time', action: 'change' },
  'create time': { type: 'time', action: 'make' },
  'update time': { type: 'time', action: 'change' },
  'delete time': { type: 'time', action: 'remove' },
  'create break': { type: 'break', action: 'make' },
  'delete break': { type: 'break', action: 'remove' },
};

export type Attempt = WriteInput & Pick<Intent, 'wanted' | 'alongWith'>;

/**
 * Sends a write and reads all the scratch records back into `pad.snapshot`, whatever the answer. It fails the probe if
 * the write did less than was wanted, or did harm besides.
 */
export async function tryWrite(pad: Scratchpad, kind: ComparedKind, attempt: Attempt): Promise<Answer> {
  const intent = { ...EFFECTS[kind], ...attempt };
  const before = pad.snapshot;

  pad.signal?.throwIfAborted();
  checkSafe(
    pad,
    kind,
    before.shifts.find((shift) => shift.id === attempt.id),
  );

  const answer = await sendWrite(pad.api, kind, attempt).catch(keepFailure);
  const shownIds = answer instanceof WiwError ? [] : listShownIds(intent, answer);

  // A new record that has lost the mark in its notes must still be cleaned up.
  if (intent.type !== 'break' && (intent.action === 'make' || kind === 'assign'))
    for (const shownId of shownIds) pad.knownIds[intent.type].add(shownId);

  pad.snapshot = await readBack(pad);
  await watchOffers(pad, kind, before.shifts);

  const comparison = { before: listRecords(before), after: listRecords(pad.snapshot) };
  reportSideEffects(pad, listUnasked(intent, comparison));
  if (answer instanceof WiwError) throw answer;

  const shortfall = findShortfall(intent, comparison);
  if (shortfall) failProbe(shortfall);

  const needsId = intent.action === 'make' && intent.type !== 'break';
  if (needsId && shownIds.length === 0) failProbe(`The answer did not show the new ${intent.type}.`);

  return answer;
}

function keepFailure(error: unknown): WiwError {
  if (error instanceof WiwError) return error;
  throw error;
}

function listShownIds({ type }: Intent, { body }: Answer): number[] {
  const records = z.array(z.object({ id })).safeParse([body[type] ?? body[`${type}s`]].flat()).data;

  return records?.map((record) => record.id) ?? [];
}
