import type { NoticeType } from '@/lib/notices/notice';
import { findDetails, placeWords } from '@/lib/shifts/details';
import { listShiftFacts } from '@/lib/shifts/news/letters';
import { findEntry } from '../entry';

export const missedClockOutNotice: NoticeType<'missed-clock-out'> = {
  topic: ({ entryId }) => `missed clock-out ${entryId}`,

  async word({ entryId, shift_ends_at }, { db, person, can }) {
    const entry = await findEntry(db, entryId);
    if (!entry?.shift_id || entry.ends_at || entry.deleted_at || entry.doctor_id !== person.id)
      return undefined;

    // A shift that has been made longer gets a new notice, if it comes to that.
    const shift = await findDetails(db, entry.shift_id);
    if (!shift || shift.ends_at > shift_ends_at) return undefined;

    const canClockOut = can.clock || entry.source === 'punch';

    return {
      subject: `Did you forget to clock out at ${placeWords(shift)}?`,
      heading: 'You are still clocked in',
      paragraphs: [
        'If you have left, say when, so that you are paid for the right hours. If not, do nothing.',
      ],
      facts: listShiftFacts(shift),
      action: canClockOut ? { label: 'Clock out', url: `/clock?shift=${shift.id}` } : undefined,
    };
  },
};
