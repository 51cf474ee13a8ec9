import { findPersonFeed } from '@/lib/calendar/feeds';
import type { NoticeType } from '@/lib/notices/notice';
import { listAddressTroubles } from './troubles';

export const addressTroubleNotice: NoticeType<'address-trouble'> = {
  topic: ({ key }) => `address ${key}`,

  async word({ key }, { db, person }) {
    const trouble = (await listAddressTroubles(db)).find((candidate) => candidate.key === key);
    if (!trouble) return undefined;

    const [{ id } = person] = trouble.people;
    const isOwn = id === person.id && person.new_email !== null;

    return {
      subject: 'A sign-in address needs a look',
      heading: 'Check a sign-in address',
      paragraphs: [trouble.sentence],
      action: { label: 'Put it right', url: isOwn ? '/me' : `/admin/people/${id}` },
      footnote: 'Every admin gets this, once.',
    };
  },
};

export const feedEndedNotice: NoticeType<'feed-ended'> = {
  topic: () => 'feed ended',

  async word(_, { db, person }) {
    if ((await findPersonFeed(db, person.id))?.fetched_at) return undefined;

    return {
      subject: 'Subscribe to your shifts again',
      heading: 'Your calendar has stopped updating',
      paragraphs: [
        `You now sign in with ${person.email}. To keep your account yours, the change signed you out and ended your calendar subscription.`,
        'Remove the old calendar from your calendar app, and subscribe again.',
      ],
      action: { label: 'Subscribe again', url: '/schedule/calendar' },
      footnote: 'If you did not expect a new address, tell the office.',
    };
  },
};
