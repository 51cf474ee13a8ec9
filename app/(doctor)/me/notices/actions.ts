'use server';

import { field, readForm } from '@/app/_server/actions/form';
import { refreshPage } from '@/app/_server/actions/refresh';
import { viewerWith } from '@/app/_server/features';
import { locum } from '@/app/_server/locum';
import { findCurrentSession } from '@/app/_server/session';
import { requireViewer, writeAs } from '@/app/_server/viewer';
import type { ChoiceReply } from '@/components/me/use-choice';
import type { Reply } from '@/components/ui/forms/action-form';
import { MAIL_KIND_NAMES } from '@/lib/mail/kinds';
import { chooseChannel, OPTIONAL_CHANNELS } from '@/lib/notices/choose-channel';
import { minutesIntoDay } from '@/lib/time/time-of-day';
import type { QuietHours } from '@/lib/web-push/quiet-hours';
import { sendTestWebPush } from '@/lib/web-push/send-test';
import { setQuietHours } from '@/lib/web-push/set-quiet-hours';

const NOT_YET = { problem: 'Notifications are not open to you yet.' };

/** It redraws nothing, which would only hold up the next tap: the tick keeps what was saved, by `savedAt`. */
export async function saveChannel(form: FormData): Promise<ChoiceReply> {
  const viewer = await requireViewer();

  const given = readForm(form, {
    channel: field.oneOf('mail or web_push', OPTIONAL_CHANNELS),
    kind: field.oneOf('a kind of notice that can be turned off', MAIL_KIND_NAMES),
    on: field.checked,
  });
  if ('problem' in given) return given;

  const { channel, kind, on } = given;
  await writeAs(viewer, (tx) => chooseChannel(tx, viewer.id, { channel, kind, isOn: on }));

  return { savedAt: Date.now() };
}

export async function saveQuietHours(form: FormData): Promise<Reply> {
  const viewer = await viewerWith('push');
  if (!viewer) return NOT_YET;

  const hours = form.has('quiet') ? readQuietHours(form) : null;
  if (hours && 'problem' in hours) return hours;

  await writeAs(viewer, (tx) => setQuietHours(tx, viewer.id, hours));
  await refreshPage();

  return { done: hours ? 'Your quiet hours are saved.' : 'Your quiet hours are off.' };
}

export async function sendTest(): Promise<Reply> {
  const session = (await viewerWith('push')) && (await findCurrentSession());
  if (!session) return NOT_YET;

  const refusal = await sendTestWebPush(locum().db, locum().webPush, session);

  return refusal ? { problem: refusal.message } : { done: 'Sent. It should show in a moment.' };
}

function readQuietHours(form: FormData): QuietHours | { problem: string } {
  const given = readForm(form, {
    from: field.time('The start'),
    until: field.time('The end'),
    zone: field.zone,
  });
  if ('problem' in given) return given;

  const { from, until, zone } = given;
  if (from === until) return { problem: 'Quiet hours must end at another time than they start.' };
  if (!zone) return { problem: 'This browser did not say which time zone it is in.' };

  return { from: minutesIntoDay(from), until: minutesIntoDay(until), zone };
}
