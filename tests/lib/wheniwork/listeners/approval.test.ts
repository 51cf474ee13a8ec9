import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { addShift, addUser } from '@/demo/wiw/builders';
import type { Office } from '@/demo/wiw/office';
import type { Shift } from '@/demo/wiw/records';
import { HOUR, MINUTE } from '@/lib/time/spans';
import { aCompany } from '@/tests/support/fixtures';
import { inDays, QUIRK_SETS } from '@/tests/support/wiw';

const [ANN, BEN] = [501, 502];
const LONG_AGO = inDays(-0.5).start_time;

type Act = (office: Office, shift: Shift) => Shift;

const notify: Act = (office, { id }) => office.notify(id);
const take: Act = (office, { id }) => office.take(id, ANN);
const reassign: Act = (office, { id }) => office.editShift(id, { user_id: BEN });
const edit: Act = (office, { id }) => office.editShift(id, { notes: 'Edited' });

const STORIES: [name: string, atImport: Partial<Shift>, acts: Act[], status: string][] = [
  ['any notice at the first import', { user_id: ANN, notified_at: LONG_AGO }, [], 'filled'],
  ['no notice', { user_id: ANN }, [edit], 'assigned'],
  ['a notice to the doctor', { user_id: ANN }, [notify], 'filled'],
  ['an edit after approval', { user_id: ANN, notified_at: LONG_AGO }, [edit], 'filled'],
  ['a known notice while open', { notified_at: LONG_AGO }, [take], 'assigned'],
  ['a notice that a place inherits', { notified_at: LONG_AGO, instances: 2 }, [take], 'assigned'],
  ['a known notice to an earlier doctor', { user_id: ANN, notified_at: LONG_AGO }, [reassign], 'assigned'],
  ['notified and then taken', {}, [notify, take], 'assigned'],
  ['notified and then reassigned', { user_id: ANN }, [notify, reassign], 'assigned'],
  ['taken and then notified', {}, [take, notify], 'filled'],
  ['taken, notified and then edited', {}, [take, notify, edit], 'filled'],
  ['reassigned, notified and then edited', { user_id: ANN }, [reassign, notify, edit], 'filled'],
];

/** When I Work's times are whole seconds, so the acts are set a minute apart for their order to show. */
function play(office: Office, shift: Shift, acts: Act[]): Shift {
  const start = Date.now() - HOUR;
  const clock = vi.spyOn(Date, 'now');
  onTestFinished(() => clock.mockRestore());

  const last = acts.reduce((current, act, index) => {
    clock.mockReturnValue(start + index * MINUTE);
    return act(office, current);
  }, shift);

  clock.mockRestore();
  return last;
}

describe.each(QUIRK_SETS)('When I Work %s', (_, quirks) => {
  test('a shift is approved only by a notice to the doctor who has it', async () => {
    const { account, scan, shiftOf, wiw } = await aCompany({ quirks });
    for (const id of [ANN, BEN]) addUser(account, { id });
    const stories = STORIES.map(([name, atImport, acts, status], index) => {
      return { name, acts, status, shift: addShift(account, { ...inDays(index + 2), ...atImport }) };
    });
    await scan();

    for (const story of stories) story.shift = play(wiw.office, story.shift, story.acts);
    await scan();

    for (const { name, shift, status } of stories)
      expect.soft((await shiftOf(shift)).status, name).toBe(status);
  });
});

test.each([
  ['its old notice is still no approval', [], 'assigned'],
  ['a notice sent to its doctor meanwhile approves it', [notify], 'filled'],
])('when a shift comes back into sight, %s', async (_, acts, status) => {
  const { account, scan, shiftOf, wiw } = await aCompany();
  addUser(account, { id: ANN });
  const shift = addShift(account, { notified_at: LONG_AGO });
  await scan();
  play(wiw.office, shift, [take]);
  await scan();

  account.shifts.pop();
  await scan();
  account.shifts.push(shift);
  play(wiw.office, shift, acts);
  await scan();

  expect((await shiftOf(shift)).status).toBe(status);
});
