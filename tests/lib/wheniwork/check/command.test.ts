import { expect, test } from 'vitest';
import { describeWritingDuration } from '@/lib/wheniwork/check/duration';
import { runLocum, spawnLocum } from '@/tests/support/bundled-cli';
import { anAccount, matchFor } from './account';

test('a check that is killed is cleaned up by the next, whose last lines name what fails', async () => {
  const { account, env, original, records, user, wiw } = await anAccount();
  const command = ['wiw', 'check', '--write', '--yes', '--user', user.email];

  const hold = wiw.faults.hold({ ...matchFor('create break'), when: 'after' });
  const killed = spawnLocum(command, env);
  await hold.reached;
  await killed.stop('SIGKILL');
  hold.release();
  expect(account.shiftBreaks).toHaveLength(1);

  wiw.faults.inject({ ...matchFor('notify'), kind: 'no-effect' });
  const { exitCode, stderr } = await runLocum(command, env);

  expect(stderr).toMatch(/\d+ assumptions hold, with \d+ notes?\./);
  expect(stderr).toContain('\n  Notifying marks a shift as notified');
  expect(stderr).not.toContain('Deleting');
  expect(exitCode).toBe(1);
  expect(records()).toEqual(original);
});

test.each([
  [100, 'about 3 minutes'],
  [30, 'about 10 minutes'],
  [6000, 'about 1 minute'],
])('at %i requests a minute, writing takes %s', (perMinute, words) => {
  expect(describeWritingDuration(perMinute)).toBe(words);
});
