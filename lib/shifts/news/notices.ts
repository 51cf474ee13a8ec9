import { findHospital } from '@/lib/hospitals/hospital';
import { describeProfile } from '@/lib/hospitals/profile/words';
import type { NoticeType, Reader, Wording } from '@/lib/notices/notice';
import { findLastStaffingVerb } from '../activity';
import { checkAssignedDoctor } from '../booking/assigned';
import { checkBooking, firstBar } from '../booking/check';
import { findDetails, loadDetailer, type ShiftDetails } from '../details';
import { getShift, isHeld, isHeldBy, termsOf } from '../shift';
import { barredBookingLetter, lateTakeLetter, lossLetter, newsLetter, reminderLetter } from './letters';
import { listOwnTakes, severalTakesLetter } from './several-takes';

type Kind = 'taken' | 'late-take' | 'barred-booking' | 'approved' | 'changed' | 'cancelled' | 'reminder';

/**
 * A shift may be moved, withdrawn and given back several times before its doctor hears. Whatever the steps, they are
 * told once how it stands now against what they knew, which is what the oldest of these notices recorded.
 */
const changedOrLost: NoticeType<'changed' | 'cancelled'> = {
  topic: ({ shiftId }) => `terms ${shiftId}`,

  async word({ shiftId, was }, reader, all) {
    const shift = await getShift(reader.db, shiftId);
    const known = { ...shift, ...was };

    // Without a loss, they gave it back themself. With one, what has become of it since is not their business.
    const loss = all.findLast(({ kind }) => kind === 'cancelled')?.about;
    const latest = isHeldBy(shift, reader.person)
      ? shift
      : loss && 'was' in loss && { ...shift, ...loss.was };
    if (!latest || (latest.ends_at <= reader.now && known.ends_at <= reader.now)) return undefined;

    const detailed = await loadDetailer(reader.db, [latest, known]);
    const before = termsOf(latest) === termsOf(known) ? undefined : detailed(known);

    if (latest === shift)
      return before && withScheduleLink(newsLetter('changed', detailed(shift), before), reader);

    const hasCalledOff = (await findLastStaffingVerb(reader.db, shiftId, reader.person.id)) === 'call_off';

    return withScheduleLink(
      lossLetter(detailed(latest), before, hasCalledOff ? 'called-off' : 'cancelled'),
      reader,
    );
  },
};

/** What people hear about shifts. */
export const SHIFT_NOTICES: { [K in Kind]: NoticeType<K> } = {
  taken: {
    topic: ({ shiftId }) => `taken ${shiftId}`,
    // It says whether the shift is confirmed.
    replaces: ({ shiftId }) => [`approved ${shiftId}`],

    async word({ shiftId }, reader) {
      const shift = await findComing(shiftId, reader);

      return shift && withScheduleLink(newsLetter('taken', shift), reader);
    },

    join: joinOwnTakes('taken'),
  },

  'late-take': {
    topic: ({ shiftId }) => `late take ${shiftId}`,
    replaces: ({ shiftId }) => [`taken ${shiftId}`, `approved ${shiftId}`],

    async word({ shiftId }, reader) {
      const shift = await findComing(shiftId, reader);
      if (!shift) return undefined;

      const findings = await checkBooking(reader.db, reader.person, shift, { by: 'doctor' });
      const clash = findings.find(({ code }) => code === 'overlap' || code === 'time_off');

      return withScheduleLink(lateTakeLetter(shift, clash?.sentence), reader);
    },
  },

  'barred-booking': {
    topic: ({ shiftId }) => `barred booking ${shiftId}`,

    async word({ shiftId, cause }, { db, now }) {
      const shift = await findDetails(db, shiftId);
      if (!shift || !isHeld(shift) || shift.ends_at <= now) return undefined;

      const bar = firstBar(await checkAssignedDoctor(db, shift));

      return bar && barredBookingLetter(shift, cause, bar.sentence);
    },
  },

  approved: {
    topic: ({ shiftId }) => `approved ${shiftId}`,

    async word({ shiftId }, reader) {
      const shift = await findComing(shiftId, reader);

      return shift?.approved_at ? withScheduleLink(newsLetter('approved', shift), reader) : undefined;
    },

    join: joinOwnTakes('approved'),
  },

  changed: changedOrLost,
  // If it is theirs again, they need not hear that as news of a second shift.
  cancelled: { ...changedOrLost, replaces: ({ shiftId }) => [`taken ${shiftId}`] },

  reminder: {
    topic: ({ shiftId, starts_at }) => `reminder ${shiftId} ${starts_at.getTime()}`,

    async word({ shiftId, starts_at }, reader) {
      const shift = await findHeld(shiftId, reader);
      if (shift?.starts_at.getTime() !== starts_at.getTime() || starts_at <= reader.now) return undefined;

      const hospital = await findHospital(reader.db, shift.hospital_id ?? 0);
      const letter = reminderLetter(shift, hospital && describeProfile(hospital));
      const action = { label: 'Clock in when you arrive', url: `/clock?shift=${shiftId}` };

      return { ...letter, action: reader.can.clock ? action : undefined };
    },
  },
};

/** The shifts that a doctor took themself are told as one. One that the office gave them is news by itself. */
function joinOwnTakes(kind: 'taken' | 'approved'): NoticeType<'taken' | 'approved'>['join'] {
  return async (all, reader) => {
    const ids = all.map(({ shiftId }) => shiftId);
    const shifts = await listOwnTakes(reader.db, reader.person.id, ids);
    if (shifts.length < 2) return undefined;

    return {
      wording: withScheduleLink(severalTakesLetter(kind, shifts), reader),
      topics: shifts.map(({ id }) => `${kind} ${id}`),
    };
  };
}

async function findHeld(shiftId: number, { db, person }: Reader): Promise<ShiftDetails | undefined> {
  const shift = await findDetails(db, shiftId);

  return shift && isHeldBy(shift, person) ? shift : undefined;
}

export async function findComing(shiftId: number, reader: Reader): Promise<ShiftDetails | undefined> {
  const shift = await findHeld(shiftId, reader);

  return shift && shift.ends_at > reader.now ? shift : undefined;
}

export function withScheduleLink(wording: Wording, { can }: Reader): Wording {
  return { ...wording, action: can.schedule ? { label: 'See your schedule', url: '/schedule' } : undefined };
}
