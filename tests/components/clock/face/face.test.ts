import { describe, expect, test } from 'vitest';
import { computeFace } from '@/components/clock/face/face';
import type { Unsent } from '@/components/clock/face/replay';
import { DAY } from '@/lib/time/spans';
import type { ClockShift, ClockState, OpenClock } from '@/lib/time-clock/clock-state';
import type { Break } from '@/lib/time-clock/entries/breaks';
import type { Receipt } from '@/lib/time-clock/punches/receipt';

const at = (time: string) => Date.parse(`2027-03-09T${time}Z`);

const TODAY = {
  id: 1,
  place: 'Alder',
  when: '',
  zone: 'UTC',
  opens: '',
  opensAt: at('08:30'),
  endsAt: at('18:00'),
  isWorked: false,
};
const TOMORROW: ClockShift = {
  ...TODAY,
  id: 2,
  place: 'Birch',
  opensAt: TODAY.opensAt + DAY,
  endsAt: TODAY.endsAt + DAY,
};

function stateWith(change: Partial<ClockState> = {}): ClockState {
  return { personId: 1, readAt: 0, shifts: [TODAY, TOMORROW], open: [], ...change };
}

function open(start: string, change: Partial<OpenClock> = {}): OpenClock {
  const words = { place: 'Alder', when: '', started: '', likelyEnd: '' };

  return {
    ...words,
    entryId: 7,
    shiftId: 1,
    startedAt: at(start),
    lapsesAt: at('22:00'),
    shiftEndsAt: at('18:00'),
    ...change,
  };
}

function ended(start: string, end: string, change: Partial<Receipt> = {}): Receipt {
  const figures = { breakMinutes: 30, isBreakDeducted: true, paidMinutes: 450 };

  return {
    ...figures,
    shiftId: 1,
    place: 'Alder',
    when: '',
    startedAt: at(start),
    endedAt: at(end),
    breaks: [],
    ...change,
  };
}

function taken(start: string, end?: string, isPaid = false): Break {
  const text = (time: string) => new Date(at(time)).toISOString();

  return { start: text(start), end: end ? text(end) : null, minutes: null, isPaid };
}

/** "in 09:00, out 17:00" */
function punches(text: string, shiftId: number | null = 1): Unsent[] {
  return text.split(', ').map((punch) => {
    const [direction, time] = punch.split(' ') as [Unsent['direction'], string];
    return { direction, shiftId, at: at(time) };
  });
}

describe('breaks', () => {
  test('one that is only on the phone runs from its own start', () => {
    expect(
      computeFace(stateWith({ open: [open('09:00')] }), punches('break_start 12:00'), at('12:10')),
    ).toMatchObject({
      phase: 'break',
      running: { startedAt: at('09:00'), breakStartedAt: at('12:00'), entry: { entryId: 7 } },
    });
  });

  test('one that began elsewhere is shown, and can be ended here', () => {
    const state = stateWith({ open: [open('09:00', { breaks: [taken('12:00')] })] });

    expect(computeFace(state, punches('break_end 12:30'), at('12:40'))).toMatchObject({
      phase: 'working',
      running: { breaks: [taken('12:00', '12:30')] },
    });
    expect(computeFace(state, [], at('12:10')).phase).toBe('break');
  });
});

describe('the receipt', () => {
  test('is worked out on the phone for a day with no signal, apart from the next shift', () => {
    const day = punches('in 09:00, break_start 12:00, break_end 12:45, out 18:05');

    expect(computeFace(stateWith(), day, at('18:06'))).toMatchObject({
      phase: 'off',
      receipt: { place: 'Alder', zone: 'UTC', breakMinutes: 45, paidMinutes: 500, isOnPhone: true },
      upcoming: { place: 'Birch' },
    });
  });

  test('does not take a paid break off the total', () => {
    const state = stateWith({ open: [open('09:00', { breaks: [taken('10:00', '10:15', true)] })] });

    expect(computeFace(state, punches('out 17:00'), at('17:00')).receipt).toMatchObject({ paidMinutes: 480 });
  });

  test("has the server's figures once there are some, and the shift can be clocked in for again", () => {
    const state = stateWith({
      shifts: [{ ...TODAY, isWorked: true }, TOMORROW],
      receipts: [ended('09:00', '17:00')],
    });

    expect(computeFace(state, [], at('17:10'))).toMatchObject({
      receipt: { paidMinutes: 450, isOnPhone: false },
      next: { id: TODAY.id, isOpen: true },
      upcoming: { id: TOMORROW.id },
    });
  });

  test('lasts for eight hours, or until the next clock-in', () => {
    const state = stateWith({ receipts: [ended('09:00', '12:00')] });

    expect(computeFace(state, [], at('20:00')).receipt).toBeDefined();
    expect(computeFace(state, [], at('20:01')).receipt).toBeUndefined();
    expect(computeFace(state, punches('in 13:00'), at('13:00')).receipt).toBeUndefined();
  });
});

describe("this phone's unsent punches, with another device's entries", () => {
  test.each<[string, Partial<ClockState>, Unsent[], object]>([
    [
      'an earlier clock-in here starts the entry',
      { open: [open('16:58')] },
      punches('in 09:00'),
      { running: { startedAt: at('09:00'), entry: { entryId: 7 } }, forgotten: [] },
    ],
    [
      'a clock-out there ends the day that began here',
      { receipts: [ended('16:58', '17:00')] },
      punches('in 09:00'),
      { phase: 'off', receipt: { startedAt: at('09:00'), paidMinutes: 480, isOnPhone: true } },
    ],
    [
      'a morning here does not end the afternoon there',
      { open: [open('13:00')] },
      punches('in 09:00, out 12:00'),
      { phase: 'working', running: { startedAt: at('13:00') } },
    ],
    [
      'a break that began here was ended there',
      { open: [open('09:00', { breaks: [taken('12:05', '12:30')] })] },
      punches('break_start 12:00'),
      { phase: 'working', running: { breaks: [taken('12:05', '12:30')] } },
    ],
    [
      'a clock-in here is left behind by another shift there',
      { receipts: [ended('14:00', '17:00', { shiftId: 3, place: 'Cedar' })] },
      punches('in 09:00'),
      { phase: 'off', receipt: { place: 'Cedar', isOnPhone: false } },
    ],
    [
      'an entry there is left behind by another shift here',
      { open: [open('06:00', { shiftId: 3 })] },
      punches('in 09:00'),
      { running: { shiftId: 1 }, forgotten: [{ shiftId: 3 }] },
    ],
    [
      'time with no shift is ended apart from an older entry that was forgotten',
      { open: [open('09:00', { shiftId: null }), open('01:00', { shiftId: null, entryId: 6, lapsesAt: 0 })] },
      punches('out 17:00', null),
      { receipt: { paidMinutes: 480 }, forgotten: [{ entryId: 6 }] },
    ],
    [
      'punches whose answers were lost change nothing',
      { receipts: [ended('09:00', '17:00')] },
      punches('in 09:00:00.700, out 17:00:00.700'),
      { receipt: { paidMinutes: 450, isOnPhone: false } },
    ],
  ])('%s', (_, state, unsent, expected) => {
    expect(computeFace(stateWith(state), unsent, at('17:30'))).toMatchObject(expected);
  });
});
