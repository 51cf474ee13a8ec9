import { describe, expect, test } from 'vitest';
import {
  correctStamp,
  type Offset,
  type PhoneTime,
  stampPress,
  type Trip,
  updateOffset,
} from '@/components/clock/time/offset';
import { HOUR, MINUTE, SECOND } from '@/lib/time/spans';

const START = Date.parse('2027-03-09T13:00:00Z');

interface Phone {
  /** How far its wall clock is ahead of the truth. */
  ahead?: number;
  /** How long its steady clock has stood still so far. */
  slept?: number;
  pageId?: number;
}

/** What a phone reads when `elapsed` has truly passed. */
function read(elapsed: number, { ahead = 0, slept = 0, pageId = 1 }: Phone = {}): PhoneTime {
  return { wall: START + elapsed + ahead, steady: elapsed - slept, pageId };
}

/** A request that the server reads 100 ms after it is sent. */
function trip(sentAfter: number, length: number, before: Phone = {}, after = before): Trip {
  return {
    sent: read(sentAfter, before),
    received: read(sentAfter + length, after),
    readAt: START + sentAfter + 100,
  };
}

describe('the offset', () => {
  test.each<[string, number, Trip, number]>([
    ['a right clock has none', 0, trip(0, 1500), 0],
    ['a fast clock is measured by a short trip', 0, trip(0, 200, { ahead: HOUR }), -HOUR],
    ['so is one that is only seconds slow', 0, trip(0, 200, { ahead: -20 * SECOND }), 20 * SECOND],
    ['a short trip undoes a wrong offset', -92 * SECOND, trip(0, 200), 0],
    ['a freeze in mid-request changes nothing', 0, trip(0, 92 * SECOND), 0],
    ['nor does a sleep that the steady clock missed', 0, trip(0, 92 * SECOND, {}, { slept: 91 * SECOND }), 0],
    ['a long trip keeps an offset that is possible', -HOUR, trip(0, 92 * SECOND, { ahead: HOUR }), -HOUR],
    ['a long trip replaces an impossible one by none', -HOUR, trip(0, 10 * SECOND), 0],
    ['or by the highest that fits', 0, trip(0, 10 * SECOND, { ahead: HOUR }), -HOUR + 100],
    ['or by the lowest', 0, trip(0, 10 * SECOND, { ahead: -HOUR }), HOUR - 9900],
    ['a clock set back in mid-request is measured as it is now', 0, trip(0, 200, {}, { ahead: -HOUR }), HOUR],
    [
      'a long trip does not pass for short when the clock is set back',
      0,
      trip(0, MINUTE, { ahead: 59 * SECOND }, {}),
      0,
    ],
  ])('%s', (_, present, journey, expected) => {
    expect(updateOffset({ ms: present }, journey).ms).toBe(expected);
  });

  test('counts as measured only after a short trip', () => {
    expect(updateOffset({ ms: 0 }, trip(0, 2000)).measured).toBeDefined();
    expect(updateOffset({ ms: 0 }, trip(0, 2001)).measured).toBeUndefined();
  });
});

describe('a punch made after an hour, and sent after two', () => {
  const measuredOn = (phone: Phone): Offset => updateOffset({ ms: 0 }, trip(0, 200, phone));
  const fast = { ahead: 10 * MINUTE };
  const slow = { ahead: -10 * MINUTE };
  const slept = 30 * MINUTE;

  test.each<[string, Offset, Phone, Phone]>([
    ['the clock is right', measuredOn({}), {}, {}],
    ['the clock is wrong throughout', measuredOn(fast), fast, fast],
    ['it is wrong, and was never measured', { ms: 0 }, fast, fast],
    ['an earlier release left a wrong offset', { ms: -92 * SECOND }, {}, {}],
    ['the phone slept before the punch', measuredOn(fast), { ...fast, slept }, { ...fast, slept }],
    ['it slept before and after', measuredOn({}), { slept }, { slept: 2 * slept }],
    ['the clock was set forward before the punch', measuredOn({}), fast, fast],
    ['and then the phone slept', measuredOn({}), fast, { ...fast, slept }],
    ['and then the page was reloaded', measuredOn({}), fast, { ...fast, pageId: 2 }],
    ['the clock was set back before the punch, and right after it', measuredOn({}), slow, {}],
    ['it was set while no page was open', measuredOn({}), { ...fast, pageId: 2 }, { ...fast, pageId: 2 }],
    ['it was set wrong after the punch', measuredOn({}), {}, fast],
    ['it was set right after the punch', measuredOn(fast), fast, {}],
    ['it was set back after a punch in doubt', { ms: 0 }, {}, slow],
    ['it was never measured, and the page was reloaded', { ms: 0 }, fast, { ...fast, pageId: 2 }],
    ['it was never measured, and the phone slept', { ms: 0 }, fast, { ...fast, slept }],
  ])('has the true time when %s', (_, offset, atPress, atSending) => {
    const stamp = stampPress(offset, read(HOUR, atPress));

    expect(correctStamp(stamp, trip(2 * HOUR, 200, atSending)).at).toBe(START + HOUR);
  });

  test('needs no measuring while the two clocks have kept step', () => {
    expect(stampPress(measuredOn(fast), read(HOUR, fast)).doubt).toBeUndefined();
  });

  test('is brought near by a long trip, and stays open to a short one', () => {
    const rough = correctStamp(stampPress({ ms: 0 }, read(HOUR, slow)), trip(2 * HOUR, 3000, slow));

    expect(rough.at).toBe(START + HOUR - 2900);
    expect(correctStamp(rough, trip(3 * HOUR, 200, slow)).at).toBe(START + HOUR);
  });
});
