import type { NoticeChannel } from '@/lib/notices/channel';
import { Abandoned } from '@/lib/outbox/message';
import { PlainError } from '@/lib/plain-error';
import { withFeature } from '@/lib/rollout/access';
import type { Answer } from './client';
import { listSubscribers, listWebPushDevices } from './devices';
import { composeMessage } from './message';
import { findQuietEnd, getQuietHours } from './quiet-hours';
import { sendToDevice } from './send-to-device';
import { isUrgent } from './urgency';

/** About an hour, or half a minute once another device has it: the person's later notices wait meanwhile. */
export const MOST_TRIES = { untilOneHasIt: 20, forTheRest: 5 };

export const webPushChannel: NoticeChannel = {
  name: 'web_push',

  async loadReach(db, people) {
    const subscribers = await listSubscribers(
      db,
      people.map(({ id }) => id),
    );
    if (subscribers.size === 0) return () => false;

    const rolledOut = new Set((await withFeature(db, 'push', people)).map(({ id }) => id));

    return ({ id, muted_web_push }, { kind }) =>
      subscribers.has(id) && rolledOut.has(id) && !muted_web_push.includes(kind);
  },

  findPostponement(person, wordings, now) {
    const hours = getQuietHours(person);
    const end = hours && findQuietEnd(hours, now);

    return end && !wordings.some((wording) => isUrgent(wording, now, end)) ? end : undefined;
  },

  connect: ({ db, webPush }) =>
    webPush &&
    (async (to, wordings, id, due) => {
      const message = composeMessage(wordings, `notice-${due.id}`, new Date());
      const devices = await listWebPushDevices(db, to.id);

      const answers = await Promise.all(
        devices.map((device) => sendToDevice(db, webPush, device, message, id)),
      );

      checkAnswers(answers, due.attempts + 1);
    }),
};

/** Throws for the outbox to try again, or to drop the message. It never parks: the office cannot mend a phone. */
function checkAnswers(answers: Answer[], tries: number): void {
  const failures = answers.filter((answer) => answer.outcome !== 'accepted');
  const hasArrived = failures.length < answers.length;

  const busy = failures.find(({ outcome }) => outcome === 'busy');
  const mostTries = hasArrived ? MOST_TRIES.forTheRest : MOST_TRIES.untilOneHasIt;
  if (busy && tries < mostTries) throw new PlainError(busy.reason);

  if (!hasArrived) throw new Abandoned(failures[0]?.reason ?? 'They have no device any more.');
}
