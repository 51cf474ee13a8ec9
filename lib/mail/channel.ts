import type { NoticeChannel } from '@/lib/notices/channel';
import type { Wording } from '@/lib/notices/notice';
import { isSameValue } from '@/lib/records';
import { withFeature } from '@/lib/rollout/access';
import type { Letter } from './letter';
import { sendLetter } from './post';
import { makeUnsubscribeLink } from './unsubscribe/link';

const PREFERENCES = {
  footnote: 'You choose which mail you get.',
  footLink: { label: 'Change that', url: '/me' },
};

export const emailChannel: NoticeChannel = {
  name: 'mail',

  async loadReach(db, people) {
    const rolledOut = new Set((await withFeature(db, 'emails', people)).map(({ id }) => id));

    // The office needs its alerts from the day that an account is connected, before anything is rolled out.
    return ({ id, email, muted_mail }, { kind, to }) =>
      Boolean(email) && !muted_mail.includes(kind) && (to === 'office' || rolledOut.has(id));
  },

  connect({ mailer, appUrl, authSecret }) {
    if (!mailer) return undefined;

    return (to, wordings, id) => {
      const unsubscribe = authSecret ? makeUnsubscribeLink(authSecret, to, wordings) : undefined;

      return sendLetter(mailer, appUrl, to.email ?? '', { ...composeLetter(wordings), unsubscribe }, id);
    };
  },
};

function composeLetter(wordings: Wording[]): Letter {
  const [first, second] = wordings;
  if (first && !second)
    return first.footnote ? { ...first, footnote: first.footnote } : { ...first, ...PREFERENCES };

  // Each link is given once, where it is last wanted.
  const sections = wordings.map((wording, index) => {
    const isRepeated = wordings.slice(index + 1).some(({ action }) => isSameValue(action, wording.action));

    return isRepeated ? { ...wording, action: undefined } : wording;
  });

  return {
    subject: `${wordings.length} updates. ${first?.subject}, and more`,
    heading: `${wordings.length} updates`,
    paragraphs: [],
    sections,
    ...PREFERENCES,
  };
}
