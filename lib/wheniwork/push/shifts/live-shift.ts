import { Undeliverable } from '@/lib/outbox/message';
import type { WiwApi } from '@/lib/wheniwork/api/client';
import { unless, WiwError } from '@/lib/wheniwork/api/errors';
import { shifts, type WiwShift } from '@/lib/wheniwork/mirror/entities/shifts';
import { createGoneReading, type Reading, readAnswer } from '@/lib/wheniwork/mirror/reading';
import { type PlannedBreak, readPlannedBreaks } from './planned-breaks';

/** A shift with its breaks' ids and times, which the mirror does not keep. */
export interface LiveShift extends WiwShift {
  plannedBreaks: PlannedBreak[];
}

export interface LiveReading {
  reading: Reading<'wiw_shifts'>;
  /** Missing if When I Work has no such shift. */
  live?: LiveShift;
}

export async function fetchLiveShift(api: WiwApi, id: number, askedAt: Date): Promise<LiveReading> {
  const answer = await api.read(`${shifts.path}/${id}`).catch(unless('not_found'));
  if (!answer) return { reading: createGoneReading(shifts, [id], askedAt) };

  const reading = readAnswer(shifts, answer);
  const [row] = reading.rows;

  // An answer can be wrongly empty, which is no sign that the shift has gone.
  if (!row && reading.unreadable.length === 0)
    throw new WiwError('unreadable', `When I Work's answer did not show shift ${id}.`);

  const plannedBreaks = readPlannedBreaks(answer);
  if (!row || !plannedBreaks) throw new Undeliverable(`When I Work's shift ${id} cannot be read.`);

  return { reading, live: { ...row, plannedBreaks } };
}
