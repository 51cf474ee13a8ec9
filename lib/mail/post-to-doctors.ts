import { anyOf } from '@/db/bulk';
import type { Tx } from '@/db/transact';
import { withFeature } from '@/lib/rollout/access';
import type { MailKind } from './kinds';
import type { Letter } from './letter';
import { type Post, postLetters } from './post';

export interface DoctorPost extends Pick<Post, 'onceKey' | 'expiresAt'> {
  doctorId: number;
  kind: MailKind;
  /** `can` says which features the doctor has, so that a letter never links to one that they lack. */
  compose(can: { schedule: boolean; clock: boolean }): Omit<Letter, 'footnote'>;
}

/** @deprecated Use `notifyPeople`, whose notices are worded when they are sent. */
export async function postToDoctors(tx: Tx, posts: DoctorPost[]): Promise<void> {
  if (posts.length === 0) return;

  const active = await tx
    .selectFrom('people')
    .selectAll()
    .where('id', '=', anyOf(posts.map((post) => post.doctorId)))
    .where('is_active', '=', true)
    .execute();

  const doctors = await withFeature(tx, 'emails', active);
  const withSchedule = await withFeature(tx, 'schedule', doctors);
  const withClock = await withFeature(tx, 'time-clock', doctors);

  const letters = posts.flatMap(({ doctorId, compose, ...post }) => {
    const to = doctors.find((doctor) => doctor.id === doctorId);
    if (!to || to.muted_mail.includes(post.kind)) return [];

    const body = compose({ schedule: withSchedule.includes(to), clock: withClock.includes(to) });
    const foot = {
      footnote: 'You choose which mail you get.',
      footLink: { label: 'Change that', url: '/me' },
    };

    return { ...post, to, letter: { ...body, ...foot } };
  });

  await postLetters(tx, letters);
}
