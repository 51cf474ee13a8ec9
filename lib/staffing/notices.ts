import { findHospital } from '@/lib/hospitals/hospital';
import { FOR_ADMINS } from '@/lib/notices/footnotes';
import type { NoticeType, Reader, Wording } from '@/lib/notices/notice';
import { findPerson, getPerson } from '@/lib/people/person';
import { checkBooking, firstBar } from '@/lib/shifts/booking/check';
import { hasCalledOff } from '@/lib/shifts/cover/call-offs';
import { findCoverShiftId, mayBeFolded } from '@/lib/shifts/cover/cover';
import { findDetails, placeWords, type ShiftDetails, whenWords } from '@/lib/shifts/details';
import { manages } from '@/lib/shifts/hospital/manages';
import { listShiftFacts } from '@/lib/shifts/news/letters';
import { getShift, holderOf } from '@/lib/shifts/shift';
import { describePhone } from '@/lib/text/phone';
import { lengthWords } from '@/lib/time/words';
import { listMissing } from './missing';

const LOST_ITS_DOCTOR = 'A shift has lost its doctor';

/** What people hear while a shift is short of a doctor. */
export const STAFFING_NOTICES: { [K in 'cover-asked' | 'staffing' | 'late']: NoticeType<K> } = {
  'cover-asked': {
    topic: ({ shiftId }) => `cover ${shiftId}`,

    async word({ shiftId }, { db, person, can, now }) {
      const shift = await findDetails(db, await findCoverShiftId(db, await getShift(db, shiftId)));
      if (shift?.status !== 'open' || shift.ends_at <= now) return undefined;
      if (firstBar(await checkBooking(db, person, shift, { by: 'doctor' }))) return undefined;

      const { day, hours } = whenWords(shift);

      return {
        subject: `Can you cover? ${day}, ${hours} at ${placeWords(shift)}`,
        heading: 'Can you cover this shift?',
        paragraphs: [
          ...(shift.starts_at <= now
            ? ['It has started, so they need you as soon as you can get there.']
            : []),
          can.shop ? 'The first doctor to take it has it.' : 'If you can, call the office.',
        ],
        facts: listShiftFacts(shift),
        action: can.shop ? { label: 'See the shift', url: `/shifts/${shift.id}` } : undefined,
        at: shift.starts_at,
      };
    },
  },

  /** However often it changes hands before they hear, they are told once how it stands against what they knew. */
  staffing: {
    topic: ({ shiftId }) => `staffing ${shiftId}`,

    async word({ shiftId, wasDoctorId }, reader) {
      const { db, person, now } = reader;

      const shift = await findDetails(db, await findCoverShiftId(db, await getShift(db, shiftId)));
      if (!shift || shift.ends_at <= now || holderOf(shift) === wasDoctorId) return undefined;
      if (!person.is_admin && !manages(person, shift)) return undefined;

      const { heading, paragraphs } = await describeStaffing(shift, wasDoctorId, reader);

      return {
        subject: `${heading}: ${whenWords(shift).day} at ${placeWords(shift)}`,
        heading,
        paragraphs,
        facts: listShiftFacts(shift),
        action: person.is_admin
          ? { label: 'Open the shift', url: `/admin/shifts/${shift.id}` }
          : { label: 'See your shifts', url: '/hospital' },
        footnote: person.is_admin ? FOR_ADMINS : 'You get this because you manage this hospital.',
        at: shift.starts_at,
      };
    },
  },

  late: {
    topic: ({ shiftId, doctorId, starts_at }) => `late ${shiftId} ${doctorId} ${starts_at.getTime()}`,

    async word({ shiftId, doctorId, starts_at }, { db, now }) {
      const [shift] = await listMissing(db, now, shiftId);
      if (shift?.doctor_id !== doctorId || shift.starts_at.getTime() !== starts_at.getTime())
        return undefined;

      const doctor = await getPerson(db, doctorId);
      const hospital = await findHospital(db, shift.hospital_id ?? 0);

      const phones: [string, string | undefined][] = [
        ["The doctor's phone", describePhone(doctor.phone)?.words],
        ["The hospital's phone", describePhone(hospital?.phone ?? null)?.words],
      ];

      return {
        subject: `${doctor.name} has not clocked in at ${placeWords(shift)}`,
        heading: `${doctor.name} has not clocked in`,
        paragraphs: [`The shift started ${lengthWords(now.getTime() - starts_at.getTime())} ago.`],
        facts: [
          ...listShiftFacts(shift),
          ...phones.flatMap(([label, words]): [string, string][] => (words ? [[label, words]] : [])),
        ],
        action: { label: 'Open Today', url: '/admin' },
        footnote: `${FOR_ADMINS} Settings says after how many minutes.`,
        at: starts_at,
      };
    },
  },
};

/** It never says why a doctor is off. */
async function describeStaffing(
  shift: ShiftDetails,
  wasDoctorId: number | null,
  { db, person }: Reader,
): Promise<Pick<Wording, 'heading' | 'paragraphs'>> {
  const former = await findPerson(db, wasDoctorId ?? 0);
  const doctor = await findPerson(db, holderOf(shift) ?? 0);

  if (doctor) {
    const covers = `${doctor.name} has this shift${former ? `, in place of ${former.name}` : ''}.`;

    const heading = `Covered by ${doctor.name}`;
    if (shift.approved_at) return { heading, paragraphs: [covers] };

    const wasOff = person.is_admin && (await hasCalledOff(db, doctor.id, shift));

    return {
      heading,
      paragraphs: [
        covers,
        wasOff
          ? 'They had called off in these hours, so it waits for your approval.'
          : 'The office still has to approve it.',
      ],
    };
  }

  const lost = `${former?.name ?? 'Its doctor'} is no longer coming.`;

  if (shift.status === 'cancelled') {
    const heading = (await mayBeFolded(db, shift)) ? LOST_ITS_DOCTOR : 'A shift is cancelled';

    return { heading, paragraphs: [lost] };
  }

  const next = person.is_admin ? 'It needs cover again.' : 'You will hear when it has another doctor.';

  return { heading: LOST_ITS_DOCTOR, paragraphs: [lost, next] };
}
