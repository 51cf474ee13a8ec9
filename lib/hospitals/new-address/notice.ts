import type { NoticeType } from '@/lib/notices/notice';
import { placeWords, whenWords } from '@/lib/shifts/details';
import { isHeldBy } from '@/lib/shifts/shift';
import { countOf } from '@/lib/words';
import { listComingShifts } from '../edit/coming-shifts';
import { isNewAddress } from './announce';

export const newAddressNotice: NoticeType<'hospital-moved'> = {
  topic: ({ hospitalId }) => `hospital address ${hospitalId}`,

  async word({ hospitalId, from }, { db, person, can, now }) {
    const shifts = (await listComingShifts(db, hospitalId, now)).filter((shift) => isHeldBy(shift, person));

    const [first] = shifts;
    if (!first?.address || !isNewAddress(from, first.address)) return undefined;

    const heading = `${placeWords(first)} has a new address`;
    const { day, hours, zone } = whenWords(first);

    const facts: [string, string][] = [
      ['New address', first.address],
      ['Old address', from],
      ['Your next shift', `${day}, ${hours} ${zone}`],
    ];

    return {
      subject: heading,
      heading,
      paragraphs: [
        `You have ${countOf(shifts.length, 'coming shift')} there. Go to the new address, whatever an earlier message says.`,
      ],
      facts: facts.filter(([, value]) => value),
      action: can.schedule ? { label: 'See your schedule', url: '/schedule' } : undefined,
      at: first.starts_at,
    };
  },
};
