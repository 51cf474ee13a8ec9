import type { Db } from '@/db/client';
import { HOUSEKEEPING, transact } from '@/db/transact';
import type { Person } from '@/lib/people/person';
import { withAnyFeature } from '@/lib/rollout/access';
import type { NoticeChannel } from '../channel';
import type { Wording } from '../notice';

/** The list at /notices. It takes no account of what a person has turned off, so that nothing is lost. */
export const inAppChannel: NoticeChannel = {
  name: 'in_app',
  isPassive: true,

  async loadReach(db, people) {
    const rolledOut = new Set((await withAnyFeature(db, people)).map(({ id }) => id));

    // The office's alerts cannot be turned off, and its own screens show what they tell of.
    return ({ id }, { to }) => to !== 'office' && rolledOut.has(id);
  },

  connect:
    ({ db }) =>
    (to, wordings) =>
      storeNotices(db, to, wordings),
};

async function storeNotices(db: Db, person: Person, wordings: Wording[]): Promise<void> {
  // The list shows the last row first.
  const rows = wordings
    .toReversed()
    .flatMap(({ sources: [source] = [], heading, paragraphs, facts, action }) => {
      if (!source || source.to === 'office') return [];

      return {
        message_id: source.messageId,
        person_id: person.id,
        hospital_id: 'managersOf' in source.to ? source.to.managersOf : null,
        shift_id: source.shiftId ?? null,
        wording: JSON.stringify({ heading, paragraphs, facts, action }),
      };
    });
  if (rows.length === 0) return;

  await transact(db, HOUSEKEEPING, (tx) =>
    tx
      .insertInto('listed_notices')
      .values(rows)
      .onConflict((conflict) =>
        conflict.column('message_id').doUpdateSet((eb) => ({ wording: eb.ref('excluded.wording') })),
      )
      .execute(),
  );
}
