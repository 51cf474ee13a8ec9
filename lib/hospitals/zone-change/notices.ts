import { FOR_ADMINS } from '@/lib/notices/footnotes';
import type { NoticeFacts, NoticeType, Reader } from '@/lib/notices/notice';
import { placeWords, type ShiftDetails, whenWords } from '@/lib/shifts/details';
import { isHeldBy } from '@/lib/shifts/shift';
import { countOf } from '@/lib/words';
import { zoneOfHospital } from '../hospital';
import { zoneWords } from './words';
import { listAffectedShifts } from './zone-change';

type Kind = 'zone-changed' | 'zone-imported';

const MOST_LISTED = 20;

export const ZONE_NOTICES: { [K in Kind]: NoticeType<K> } = {
  'zone-changed': {
    topic: ({ hospitalId }) => `zone ${hospitalId}`,

    async word(about, reader) {
      const shifts = (await listShifts(about, reader)).filter((shift) => isHeldBy(shift, reader.person));

      const [first] = shifts;
      if (!first) return undefined;

      const listed = shifts.length > MOST_LISTED ? `your next ${MOST_LISTED} shifts` : 'your shifts';

      return {
        subject: `Check your times: ${headingFor(first)}`,
        heading: headingFor(first),
        paragraphs: [
          `Its shifts were shown in ${zoneWords(about.from)}. These are ${listed} there, by the hospital's own clock.`,
        ],
        facts: shifts
          .slice(0, MOST_LISTED)
          .map(whenWords)
          .map(({ day, hours, zone }) => [day, `${hours} ${zone}`]),
        action: reader.can.schedule ? { label: 'See your schedule', url: '/schedule' } : undefined,
        at: first.starts_at,
      };
    },
  },

  'zone-imported': {
    topic: ({ hospitalId }) => `imported zone ${hospitalId}`,

    async word(about, reader) {
      const shifts = await listShifts(about, reader);

      const [first] = shifts;
      if (!first) return undefined;

      return {
        subject: headingFor(first),
        heading: headingFor(first),
        paragraphs: [
          `It was on ${zoneWords(about.from)} until its address or coordinates changed in When I Work.`,
          `It has ${countOf(shifts.length, 'coming shift')}. None has moved, so their local times now read differently.`,
        ],
        action: { label: 'Check its shifts', url: `/admin/shifts?hospital=${about.hospitalId}` },
        footnote: FOR_ADMINS,
      };
    },
  },
};

/** None if the zone has been put back since. */
async function listShifts(about: NoticeFacts[Kind], { db, now }: Reader): Promise<ShiftDetails[]> {
  return listAffectedShifts(db, { ...about, to: await zoneOfHospital(db, about.hospitalId) }, now);
}

function headingFor(shift: ShiftDetails): string {
  return `${placeWords(shift)} is on ${zoneWords(shift.zone)}`;
}
