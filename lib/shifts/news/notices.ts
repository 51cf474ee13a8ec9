import type { NoticeType, Reader, Wording } from '@/lib/notices/notice';
import { detailerFor, findDetails, type ShiftDetails } from '../details';
import { getShift, isHeldBy, termsOf } from '../shift';
import { lateTakeLetter, newsLetter, reminderLetter } from './letters';

type Kind = 'taken' | 'late-take' | 'approved' | 'changed' | 'cancelled' | 'reminder';

const topic = ({ shiftId }: { shiftId: number }): number => shiftId;

/** What doctors hear about their shifts. */
export const SHIFT_NOTICES: { [K in Kind]: NoticeType<K> } = {
  taken: {
    topic,
    // It says whether the shift is confirmed.
    replaces: ['approved'],

    async word({ shiftId }, reader) {
      const shift = await findComing(shiftId, reader);

      return shift && withScheduleLink(newsLetter('taken', shift), reader);
    },
  },

  'late-take': {
    topic,
    replaces: ['taken', 'approved'],

    async word({ shiftId }, reader) {
      const shift = await findComing(shiftId, reader);

      return shift && withScheduleLink(lateTakeLetter(shift), reader);
    },
  },

  approved: {
    topic,

    async word({ shiftId }, reader) {
      const shift = await findComing(shiftId, reader);

      return shift?.approved_at ? withScheduleLink(newsLetter('approved', shift), reader) : undefined;
    },
  },

  changed: {
    topic,

    async word({ shiftId, was }, reader) {
      const shift = await findHeld(shiftId, reader);
      if (!shift || termsOf(shift) === termsOf(was)) return undefined;
      if (shift.ends_at <= reader.now && was.ends_at <= reader.now) return undefined;

      const before = { ...shift, ...was };
      const detailed = await detailerFor(reader.db, [before]);

      return withScheduleLink(newsLetter('changed', shift, detailed(before)), reader);
    },
  },

  cancelled: {
    topic,

    async word({ shiftId, was }, reader) {
      const shift = await getShift(reader.db, shiftId);
      if (isHeldBy(shift, reader.person) || was.ends_at <= reader.now) return undefined;

      // What has become of it since is no longer this doctor's business.
      const before = { ...shift, ...was };
      const detailed = await detailerFor(reader.db, [before]);

      return withScheduleLink(newsLetter('cancelled', detailed(before)), reader);
    },
  },

  reminder: {
    topic: ({ shiftId, starts_at }) => `${shiftId} ${starts_at.getTime()}`,

    async word({ shiftId, starts_at }, reader) {
      const shift = await findHeld(shiftId, reader);
      if (shift?.starts_at.getTime() !== starts_at.getTime() || starts_at <= reader.now) return undefined;

      const action = { label: 'Clock in when you arrive', url: `/clock?shift=${shiftId}` };

      return { ...reminderLetter(shift), action: reader.can.clock ? action : undefined };
    },
  },
};

async function findHeld(shiftId: number, { db, person }: Reader): Promise<ShiftDetails | undefined> {
  const shift = await findDetails(db, shiftId);

  return shift && isHeldBy(shift, person) ? shift : undefined;
}

async function findComing(shiftId: number, reader: Reader): Promise<ShiftDetails | undefined> {
  const shift = await findHeld(shiftId, reader);

  return shift && shift.ends_at > reader.now ? shift : undefined;
}

function withScheduleLink(wording: Wording, { can }: Reader): Wording {
  return { ...wording, action: can.schedule ? { label: 'See your schedule', url: '/schedule' } : undefined };
}
