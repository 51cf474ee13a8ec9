import type { Db } from '@/db/client';
import { HOUSEKEEPING, transact } from '@/db/transact';
import { getToday } from '@/lib/company/company';
import type { Notice, NoticeType } from '@/lib/notices/notice';
import { notifyPeople } from '@/lib/notices/notify';
import { countOf } from '@/lib/words';
import { credentialWords, validityDayWords } from './credential';
import { daysLeftWords, EXPIRY_WARNINGS, listExpiring } from './expiring';
import { listUncoveredShifts } from './uncovered';

/** Tells the doctor and the office, once at each mark. A mark that has been passed is not made up for. */
export async function warnOfExpiries(db: Db, now: Date): Promise<void> {
  const expiring = await listExpiring(db, await getToday(db, now));

  const notices = expiring.flatMap(({ id, doctor_id, doctor, valid_through, daysLeft }) =>
    [{ doctor: doctor_id }, 'office' as const].map(
      (to): Notice => ({
        kind: 'credential-expiring',
        to,
        about: { credentialId: id },
        hint: doctor,
        onceKey: `expiry ${id} ${valid_through} ${EXPIRY_WARNINGS.find((days) => daysLeft <= days)}`,
      }),
    ),
  );

  if (notices.length > 0) await transact(db, HOUSEKEEPING, (tx) => notifyPeople(tx, notices));
}

export const expiryNotice: NoticeType<'credential-expiring'> = {
  topic: ({ credentialId }) => `expiry ${credentialId}`,

  async word({ credentialId }, { db, person, now }) {
    const [credential] = await listExpiring(db, await getToday(db, now), credentialId);
    if (!credential) return undefined;

    const { doctor_id, doctor, number, valid_through, daysLeft } = credential;
    const isOwn = person.id === doctor_id;

    const uncovered = (await listUncoveredShifts(db, now, doctor_id)).filter(
      ({ code }) => code === 'unlicensed',
    );
    const heading = `${isOwn ? 'Your' : `${doctor}'s`} ${credentialWords(credential)} runs out ${daysLeftWords(daysLeft)}`;

    const facts: [string, string][] = [
      ['Number', number],
      ['Valid through', validityDayWords(valid_through)],
    ];
    if (uncovered.length > 0) facts.push(['Booked and not covered', countOf(uncovered.length, 'shift')]);

    return {
      subject: heading,
      heading,
      paragraphs: [
        `No shift that needs it can be booked after that day. ${isOwn ? 'Send the office your renewal' : 'Enter the renewal'} as soon as there is one.`,
      ],
      facts,
      action: isOwn
        ? { label: 'See your licenses', url: '/me' }
        : { label: 'Enter the renewal', url: `/admin/people/${doctor_id}` },
      footnote: 'The doctor and the office hear 60, 30 and 7 days before.',
    };
  },
};
