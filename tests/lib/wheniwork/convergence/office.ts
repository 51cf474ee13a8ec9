import type { Random } from '@/demo/company/random';
import { addShift, addTimeOff, addUser } from '@/demo/wiw/builders';
import type { Shift } from '@/demo/wiw/records';
import { DAY, HOUR } from '@/lib/time/spans';
import type { Hint } from '@/lib/wheniwork/webhooks/receive';
import type { Company } from '@/tests/support/company';

export type Office = ReturnType<typeof openOffice>;

/** Locum's doctors leave these alone, since a take would wait for the desk's pushes. */
export const isForDesk = ({ shiftchain_key }: Pick<Shift, 'shiftchain_key'>) =>
  shiftchain_key.startsWith('desk');

/** These change hands by offers, swaps and bids, among doctors of their own. */
export const isForTrading = ({ shiftchain_key }: Pick<Shift, 'shiftchain_key'>) =>
  shiftchain_key.startsWith('trade');

/** People at work in When I Work itself. Each piece of work has its own `shiftchain_key`, which its places inherit. */
export function openOffice({ account, wiw: { office } }: Company, random: Random) {
  const locumDoctors = Array.from({ length: 4 }, () => addUser(account));
  const otherDoctors = Array.from({ length: 3 }, () => addUser(account));

  const today = Math.floor(Date.now() / DAY) * DAY;
  let slots = 0;
  const freeHours = () => {
    slots += 1;
    const start_time = today + (2 + (random.chance(0.15) ? 100 : 0)) * DAY + slots * 10 * HOUR;
    return { start_time, end_time: start_time + 8 * HOUR };
  };
  const newWork = () => ({
    ...freeHours(),
    instances: random.between(1, 3),
    shiftchain_key: `work-${slots}`,
  });

  for (let count = 0; count < 6; count += 1) addShift(account, newWork());
  for (let count = 0; count < 5; count += 1)
    addShift(account, { ...newWork(), shiftchain_key: `desk-${count}` });

  /** The rows as they were when the office moved, withdrew or released them. */
  const disturbed: Shift[] = [];
  const disturb = (shift: Shift) => {
    disturbed.push({ ...shift });
    return shift.id;
  };

  const edits: Record<string, (shift: Shift) => unknown> = {
    create: () => office.createShift(newWork()),
    annotate: ({ id }) => office.editShift(id, { notes: `Note ${random.between(1, 1000)}` }),
    notify: ({ id }) => office.notify(id),
    move: (shift) => office.editShift(disturb(shift), freeHours()),
    togglePublished: (shift) => office.editShift(disturb(shift), { published: !shift.published }),
    delete: (shift) => account.shifts.length > 4 && office.deleteShift(disturb(shift)),
    release: (shift) => shift.user_id !== 0 && office.release(disturb(shift)),
    addPlace: ({ id, user_id, instances }) =>
      user_id === 0 && office.editShift(id, { instances: instances + 1 }),
    take: ({ id, user_id }) => user_id === 0 && office.take(id, random.pick(otherDoctors).id),
    rename: () =>
      office.editUser(random.pick(otherDoctors).id, { last_name: `Reed ${random.between(1, 1000)}` }),
    grantTimeOff: () => addTimeOff(account, { user_id: random.pick(otherDoctors).id }),
  };

  return {
    locumDoctors,
    otherDoctors,
    disturbed,

    /** Returns what it did, in words. */
    edit() {
      const [name, edit] = random.pick(Object.entries(edits));
      const shift = random.pick(account.shifts);

      edit(shift);
      return `${name} ${shift.id}`;
    },

    /** Late, repeated and out of order, as webhooks are. */
    someHints(): Hint[] {
      const touched = account.history.slice(-8).map((entry) => entry.shift_id);

      return [
        { table_name: 'wiw_users', record_id: random.pick(otherDoctors).id },
        ...touched
          .filter(() => random.chance(0.4))
          .map((record_id) => ({ table_name: 'wiw_shifts' as const, record_id })),
      ];
    },
  };
}
