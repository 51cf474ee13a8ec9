import type { NoticeType, Reader } from '@/lib/notices/notice';
import { loadDetailer } from '../details';
import { getShift, isHeld, isHeldBy, type Shift, termsOf } from '../shift';
import { listShiftPushes } from '../synced';
import { newsLetter } from './letters';
import { findComing, withScheduleLink } from './notices';

const NOT_PASSED_ON = 'When I Work may still show it as yours. If it has to stay yours, we will tell you.';

/** What a doctor hears after an undo or a release. */
export const RELEASE_NOTICES: { [K in 'released' | 'release-failed']: NoticeType<K> } = {
  released: {
    topic: ({ shiftId }) => `released ${shiftId}`,

    async word({ shiftId, was }, reader) {
      const { db, person, now } = reader;

      const shift = await getShift(db, shiftId);
      const known = { ...shift, ...was };
      if (known.ends_at <= now || isHeldBy(shift, person)) return undefined;
      if (await holdsAnotherOpening(known, reader)) return undefined;

      const letter = newsLetter('released', (await loadDetailer(db, [known]))(known));
      const isPending = (await listShiftPushes(db, [shiftId])).some(
        ({ was }) => was?.doctor_id === person.id,
      );
      const paragraphs = isPending ? [...letter.paragraphs, NOT_PASSED_ON] : letter.paragraphs;

      return withScheduleLink({ ...letter, paragraphs }, reader);
    },
  },

  'release-failed': {
    topic: ({ shiftId }) => `release failed ${shiftId}`,
    replaces: ({ shiftId }) => [`taken ${shiftId}`, `approved ${shiftId}`],

    async word({ shiftId }, reader) {
      const shift = await findComing(shiftId, reader);

      return shift && withScheduleLink(newsLetter('release-failed', shift), reader);
    },
  },
};

/** Taking it again may have given them another of its openings, which is a shift of its own. */
async function holdsAnotherOpening(shift: Shift, { db, person }: Reader): Promise<boolean> {
  const own = await db
    .selectFrom('shifts')
    .selectAll()
    .where('doctor_id', '=', person.id)
    .where('starts_at', '=', shift.starts_at)
    .execute();

  return own.some((other) => isHeld(other) && termsOf(other) === termsOf(shift));
}
