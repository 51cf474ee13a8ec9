import { expect, test } from 'vitest';
import { judgePosition } from '@/lib/time-clock/verdict';

const FENCE = { latitude: 35, longitude: -78, radius: 100 };
const METRES_PER_DEGREE = 111_195;

test.each([
  [0, 10, 'on_site'],
  [95, 100, 'on_site'],
  [0, 2000, 'uncertain'],
  [130, 50, 'uncertain'],
  [130, 10, 'off_site'],
  [5000, 2000, 'off_site'],
])('%i m away, give or take %i m, is %s', (metres, accuracy, verdict) => {
  const position = { ...FENCE, latitude: FENCE.latitude + metres / METRES_PER_DEGREE, accuracy };

  expect(judgePosition(position, FENCE)).toMatchObject({ verdict, accuracy_metres: accuracy });
});

test('with no position there is no location, and with no fence nothing is certain', () => {
  expect(judgePosition(null, FENCE).verdict).toBe('no_location');
  expect(judgePosition({ ...FENCE, accuracy: 5 }, undefined).verdict).toBe('uncertain');
});
