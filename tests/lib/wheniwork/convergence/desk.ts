import { expect } from 'vitest';
import type { Random } from '@/demo/company/random';
import { readPush } from '@/lib/outbox/pushes';
import { getPerson } from '@/lib/people/person';
import { assignShift } from '@/lib/shifts/assign';
import { cancelShift } from '@/lib/shifts/cancel';
import { editShift } from '@/lib/shifts/edit';
import { getShift } from '@/lib/shifts/shift';
import type { SyncedShift } from '@/lib/shifts/synced';
import { discardAndWithdraw } from '@/lib/wheniwork/push/discard';
import type { Company } from '@/tests/support/company';
import { actingAs, insertAdmin } from '@/tests/support/office';
import { isForDesk, type Office } from './office';

export type Desk = Awaited<ReturnType<typeof openDesk>>;

/** An admin at work in Locum, whose changes go through the outbox. */
export async function openDesk(company: Company, office: Office, random: Random) {
  const { account, db, deliver, personOf } = company;
  const admin = await insertAdmin(db);
  const act = actingAs(db, admin, 'coexist');

  const notesSeen = new Set<string>();
  const annotated = new Set<number>();
  const listUndelivered = () =>
    db
      .selectFrom('outbox')
      .selectAll()
      .where('channel', '=', 'push')
      .where('finished_at', 'is', null)
      .orderBy('id')
      .execute();

  return {
    /** Call it before anybody else can overwrite a note in When I Work. */
    noteNotes() {
      for (const { notes } of [...account.shifts, ...account.deletedShifts]) notesSeen.add(notes);
    },

    async work(story: string[]) {
      const open = account.shifts.filter((row) => isForDesk(row) && row.user_id === 0);
      const [row, verb, user] = [
        open.length > 0 && random.pick(open),
        random.between(1, 5),
        random.pick(office.otherDoctors),
      ];

      const shift =
        row && (await db.selectFrom('shifts').select('id').where('wiw_id', '=', row.id).executeTakeFirst());
      if (!shift) return;

      const { id } = await personOf(user);
      story.push(`desk: ${verb} on ${row.id}`);

      await act((tx, acting) => {
        if (verb === 1) return cancelShift(tx, acting, shift, 'Closed');
        if (verb === 2 || annotated.has(shift.id)) return assignShift(tx, acting, shift, id);

        annotated.add(shift.id);
        return editShift(tx, acting, shift, { notes: `From the desk, ${shift.id}` });
      });
      await deliver();
    },

    /** What is parked is given up, as an admin would. */
    async emptyOutbox() {
      for (await deliver(); (await listUndelivered()).length > 0; await deliver()) {
        const parked = (await listUndelivered()).find(({ state }) => state === 'parked');

        if (parked) await act((tx) => discardAndWithdraw(tx, 'coexist', admin, parked.id));
      }
    },

    async expectDeliveredToHaveLanded() {
      this.noteNotes();
      const delivered = await db
        .selectFrom('outbox')
        .selectAll()
        .where('channel', '=', 'push')
        .where('state', '=', 'delivered')
        .execute();

      for (const message of delivered) {
        const { id, fields, now, placeOf } = readPush<SyncedShift>(message);
        const { wiw_id } = await getShift(db, id);

        // One that was given up with its shift has nothing to show.
        if (!wiw_id) continue;

        if (fields.includes('notes')) expect([...notesSeen], message.summary).toContain(now.notes);
        if (now.cancelled_at)
          expect(
            account.shifts.map((row) => row.id),
            message.summary,
          ).not.toContain(wiw_id);

        if (now.doctor_id && (placeOf || fields.includes('doctor_id'))) {
          const { wiw_id: user_id } = await getPerson(db, now.doctor_id);
          expect(account.history, message.summary).toContainEqual(
            expect.objectContaining({ shift_id: wiw_id, user_id }),
          );
        }
      }
    },
  };
}
