// What the server will make of the phone's unsent punches, as nearly as the phone can tell. Pure.

import type { ClockState, OpenClock } from '@/lib/time-clock/clock-state';
import { type Break, countBreakMinutes, isSameBreak, isUnended } from '@/lib/time-clock/entries/breaks';
import type { PunchRequest } from '@/lib/time-clock/punch-request';
import type { Receipt } from '@/lib/time-clock/punches/receipt';
import {
  isOfBreak,
  type Mark,
  pairIntoBreaks,
  pairIntoStints,
  type Stint,
} from '@/lib/time-clock/punches/stints';
import type { Workplace } from '@/lib/time-clock/punches/workplace';

export type Unsent = Pick<PunchRequest, 'direction' | 'shiftId' | 'at'>;

/** A time entry as the phone knows it. */
export interface KnownStint extends Workplace {
  startedAt: number;
  endedAt?: number;
  breaks: Break[];
  /** The server's entry, if it has one that is open. */
  entry?: OpenClock;
  /** The server's entry, if it has one that has ended. */
  receipt?: Receipt;
  /** An unsent punch made it or changed it. */
  isOnPhone: boolean;
}

/** One of the phone's punches, or what stands for a punch in one of the server's entries. */
interface SourcedMark extends Mark {
  source?: KnownStint;
}

/** Oldest first. */
export function listStints(state: ClockState, unsent: Unsent[]): KnownStint[] {
  const known: KnownStint[] = [
    ...(state.receipts ?? []).map((receipt) => ({ ...receipt, receipt, isOnPhone: false })),
    ...state.open.map((entry) => ({ ...entry, breaks: entry.breaks ?? [], entry, isOnPhone: false })),
  ].sort(byStart);
  const punchedIds = new Set(unsent.map((punch) => punch.shiftId));

  // An open entry that has a later one after it was forgotten, and must not be merged with that one.
  const affected = known.filter(
    (stint, index) =>
      punchedIds.has(stint.shiftId) &&
      !(stint.entry && known.slice(index + 1).some(({ shiftId }) => shiftId === stint.shiftId)),
  );

  const replayed = [...punchedIds].flatMap((shiftId) => {
    const own = affected.filter((stint) => stint.shiftId === shiftId);
    const shift = own.at(-1) ?? state.shifts.find(({ id }) => id === shiftId);
    const where = {
      shiftId,
      place: shift?.place ?? 'Your shift',
      when: shift?.when ?? '',
      zone: shift?.zone,
    };

    // The server keeps whole seconds, and may have a punch whose answer was lost.
    const punches = unsent
      .filter((punch) => punch.shiftId === shiftId)
      .map(({ direction, at }) => ({ direction, punched_at: new Date(at - (at % 1000)) }));

    return pairIntoStints<SourcedMark>([...own.flatMap(listMarks), ...punches]).map((stint) =>
      toKnownStint(stint, where),
    );
  });

  return [...known.filter((stint) => !affected.includes(stint)), ...replayed].sort(byStart);
}

/** The server's own figures, unless the phone knows something that it does not. */
export function toReceipt(stint: KnownStint, endedAt: number): Receipt {
  if (stint.receipt && !stint.isOnPhone) return stint.receipt;

  const { shiftId, place, when, zone, startedAt, breaks } = stint;
  const breakMinutes = countBreakMinutes({
    starts_at: new Date(startedAt),
    ends_at: new Date(endedAt),
    breaks_taken: breaks,
  });
  const paidMinutes = Math.max(0, Math.round((endedAt - startedAt) / 60_000) - breakMinutes);

  return {
    shiftId,
    place,
    when,
    zone,
    startedAt,
    endedAt,
    breaks,
    breakMinutes,
    isBreakDeducted: false,
    paidMinutes,
  };
}

export function findRunningBreak({ breaks }: Pick<KnownStint, 'breaks'>): Break | undefined {
  return breaks.findLast(isUnended);
}

function listMarks(source: KnownStint): SourcedMark[] {
  const mark = (direction: Mark['direction'], at: number | string | null | undefined): SourcedMark[] =>
    at ? [{ direction, punched_at: new Date(at), source }] : [];

  return [
    ...mark('in', source.startedAt),
    ...source.breaks.flatMap(({ start, end }) => [...mark('break_start', start), ...mark('break_end', end)]),
    ...mark('out', source.endedAt),
  ];
}

function toKnownStint({ starts_at, ends_at, marks }: Stint<SourcedMark>, where: Workplace): KnownStint {
  const source = marks.findLast((mark) => mark.source && !isOfBreak(mark))?.source;
  const stint = {
    startedAt: starts_at.getTime(),
    endedAt: ends_at?.getTime(),
    breaks: listBreaks(marks, source),
  };

  const isUnchanged =
    source?.startedAt === stint.startedAt &&
    source.endedAt === stint.endedAt &&
    source.breaks.length === stint.breaks.length &&
    source.breaks.every((one) => stint.breaks.some((other) => isSameBreak(one, other)));

  return isUnchanged ? source : { ...where, ...source, ...stint, isOnPhone: true };
}

/** Marks cannot say that a break is paid, or stand for one that has only a length. */
function listBreaks(marks: Mark[], source: KnownStint | undefined): Break[] {
  const stored = source?.breaks ?? [];

  return [
    ...stored.filter(({ start }) => !start),
    ...pairIntoBreaks(marks).map((taken) => ({
      ...(stored.find(({ start }) => start === taken.start) ?? taken),
      end: taken.end,
    })),
  ];
}

function byStart(one: KnownStint, other: KnownStint): number {
  return one.startedAt - other.startedAt;
}
