import { describe, expect, onTestFinished, test } from 'vitest';
import { COMMANDS, type CommandName } from '@/lib/shifts/desk/commands';
import { editShift } from '@/lib/shifts/edit';
import { after, HOUR } from '@/lib/time/spans';
import { addEntry } from '@/lib/time-clock/office/add';
import { adjustEntry } from '@/lib/time-clock/office/adjust';
import { approveEntry } from '@/lib/time-clock/office/approve';
import { deleteEntry } from '@/lib/time-clock/office/delete';
import { type Act, accepted, type Office, openOffice, planIn } from '@/tests/support/office';
import { checkerFor } from '@/tests/support/vendor-spec';

const SPEC = process.env.WIW_SPEC ?? '';

/** The vendor describes these in prose only. */
const OUTSIDE_THE_SPEC = ['POST /login', 'POST /refresh', 'GET /2/login'];

const WRITES = [
  'POST /2/shifts',
  'PUT /2/shifts/#',
  'DELETE /2/shifts/#',
  'POST /2/shifts/publish',
  'POST /2/shifts/unpublish',
  'POST /2/shifts/#/assign',
  'POST /2/shifts/unassign',
  'POST /2/shifts/notify/#',
  'POST /2/times',
  'PUT /2/times/#',
  'DELETE /2/times/#',
];

async function useEveryVerb({ act, ann, ben, deliver, draft, openShift, wiw }: Office) {
  const push: Act = async (work) => {
    const result = await act(work);
    await deliver();

    return result;
  };
  const command = (name: CommandName, { id }: { id: number }, doctorId = 0) =>
    push((tx, acting) => COMMANDS[name](tx, acting, { id }, { doctorId, status: 'new', reason: 'Asked' }));

  const { starts_at, ends_at } = planIn(-2);
  const { id } = await draft({ starts_at, ends_at, break_minutes: 30, notes: 'Side door' });
  wiw.faults.inject({ method: 'POST', path: '/2/shifts', kind: 'lose-answer' });
  await deliver();

  await push((tx, acting) => editShift(tx, acting, { id }, { notes: 'Front door' }));
  await push((tx, acting) => editShift(tx, acting, { id }, { break_minutes: 0, position_id: null }));
  await command('publish', { id });
  await command('assign', { id }, ann.id);
  await command('assign', { id }, ben.id);
  await command('approve', { id });

  const entry = accepted(
    await push((tx, acting) => addEntry(tx, acting, id, { starts_at, ends_at }, 'Forgot')),
  );
  await push((tx, acting) =>
    adjustEntry(tx, acting, entry, { starts_at, ends_at: after(ends_at, HOUR) }, 'Late'),
  );
  await push((tx, acting) => approveEntry(tx, acting, entry));
  await push((tx, acting) => deleteEntry(tx, acting, entry, 'Wrong day'));

  for (const name of ['unassign', 'unpublish', 'cancel'] as const) await command(name, { id });
  await command('assign', await openShift({ places: 2 }), ann.id);
}

describe.skipIf(!SPEC)("against the vendor's OpenAPI file", () => {
  test("the office's changes to shifts and time send only what it describes", async () => {
    const office = await openOffice();
    onTestFinished(office.close);

    await useEveryVerb(office);

    const sent = office.wiw.requests.filter(
      ({ method, path }) => !OUTSIDE_THE_SPEC.includes(`${method} ${path}`),
    );
    const writes = sent
      .filter(({ method }) => method !== 'GET')
      .map(({ method, path }) => `${method} ${path.replace(/\d{3,}/, '#')}`);

    expect(new Set(writes)).toEqual(new Set(WRITES));
    expect(sent.flatMap(checkerFor(SPEC))).toEqual([]);
  });
});
