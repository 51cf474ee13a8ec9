import { anyOf } from '@/db/bulk';
import { FOR_ADMINS } from '@/lib/notices/footnotes';
import type { NoticeType } from '@/lib/notices/notice';
import { findPerson } from '@/lib/people/person';
import { isSameValue, pick } from '@/lib/records';
import { countOf } from '@/lib/words';
import { mayBeFolded } from '../cover/cover';
import { loadDetailer, placeWords, selectDetails, whenWords } from '../details';
import { listShiftFacts } from '../news/letters';
import { WHEN_AND_WHERE } from '../news/tell-watchers';
import { getShift } from '../shift';
import { manages } from './manages';

const MOST_LISTED = 10;

/** What each side hears of a hospital's request, apart from who works it. */
export const HOSPITAL_REQUEST_NOTICES: { [K in 'shifts-requested' | 'request-changed']: NoticeType<K> } = {
  'shifts-requested': {
    topic: ({ shiftIds }) => `requested ${shiftIds[0]}`,

    async word({ shiftIds }, { db, now }) {
      const waiting = await selectDetails(db)
        .where('shifts.id', '=', anyOf(shiftIds))
        .where('status', '=', 'new')
        .where('ends_at', '>', now)
        .orderBy('starts_at')
        .execute();

      const [first, second] = waiting;
      if (!first) return undefined;

      const manager = await findPerson(db, first.requested_by ?? 0);
      const heading = `${placeWords(first)} asks for ${second ? countOf(waiting.length, 'shift') : 'a shift'}`;
      const days = waiting.slice(0, MOST_LISTED).map(whenWords);

      return {
        subject: `${heading}, ${second ? 'from' : 'on'} ${whenWords(first).day}`,
        heading,
        paragraphs: [`${manager?.name} sent the request. No doctor sees it until you publish it.`],
        facts: second ? days.map(({ day, hours, zone }) => [day, `${hours} ${zone}`]) : listShiftFacts(first),
        action: {
          label: 'Open the request',
          url: second
            ? `/admin/shifts?status=requested&hospital=${first.hospital_id}`
            : `/admin/shifts/${first.id}`,
        },
        footnote: FOR_ADMINS,
        at: first.starts_at,
      };
    },
  },

  /** The office's reason for a cancellation is its own, and is left out. */
  'request-changed': {
    topic: ({ shiftId }) => `request changed ${shiftId}`,

    async word({ shiftId, was }, { db, person, now }) {
      const stored = await getShift(db, shiftId);
      const known = { ...stored, ...was };

      const isCancelled = stored.status === 'cancelled' && !(await mayBeFolded(db, stored));
      const isMoved =
        stored.status !== 'cancelled' &&
        !isSameValue(pick(stored, WHEN_AND_WHERE), pick(known, WHEN_AND_WHERE));
      if ((!isCancelled && !isMoved) || (known.ends_at <= now && stored.ends_at <= now)) return undefined;

      // To them, a shift that has gone to another hospital is simply cancelled.
      const isGone = isCancelled || !manages(person, stored);

      const detailed = await loadDetailer(db, [stored, known]);
      const { day, hours, zone } = whenWords(detailed(known));
      const heading = isGone ? 'The office has cancelled a shift' : 'The office has moved a shift';

      return {
        subject: `${heading}: ${day} at ${placeWords(detailed(known))}`,
        heading,
        paragraphs: [
          isGone
            ? 'Nobody is coming for it. Call the office if you still need a doctor.'
            : `It was on ${day}, ${hours} ${zone}.`,
        ],
        facts: listShiftFacts(detailed(isGone ? known : stored)),
        action: { label: 'See your shifts', url: '/hospital' },
        footnote: 'You get this because you manage this hospital.',
        at: known.starts_at,
      };
    },
  },
};
