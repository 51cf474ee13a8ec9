import type { ReactNode } from 'react';
import { Card } from '@/components/ui/card';
import type { FormAction } from '@/components/ui/forms/action-form';
import { zoneWords } from '@/components/ui/zone-words';
import { DeviceSwitch } from '@/components/web-push/device-switch';
import { QuietHoursForm } from '@/components/web-push/quiet-hours-form';
import type { OptionalChannel } from '@/lib/notices/choose-channel';
import type { Person } from '@/lib/people/person';
import type { Access } from '@/lib/rollout/access';
import { timeOfDayAt } from '@/lib/time/time-of-day';
import { getQuietHours } from '@/lib/web-push/quiet-hours';
import { ChannelChoices } from './channel-choices';
import { listMailChoices } from './mail-choices';
import type { SaveChoice } from './use-choice';

interface Props {
  person: Person;
  readAt: number;
  access: Access;
  publicKey: string;
  saveChannel: SaveChoice;
  saveQuietHours: FormAction;
  sendTest: FormAction;
}

export function NoticesCard({ person, readAt, access, publicKey, ...actions }: Props): ReactNode {
  const hasWebPush = access.has('push');
  const channels: OptionalChannel[] = [];
  if (access.has('emails')) channels.push('mail');
  if (hasWebPush) channels.push('web_push');

  // Only a doctor's notices can be turned off.
  const hasChoices = person.is_doctor && channels.length > 0;
  if (!hasChoices && !hasWebPush) return null;

  const saved = getQuietHours(person);
  const quietHours = saved && {
    from: timeOfDayAt(saved.from),
    until: timeOfDayAt(saved.until),
    zoneName: zoneWords(saved.zone),
  };

  return (
    <Card title="How you get notices">
      {hasWebPush && <DeviceSwitch personId={person.id} publicKey={publicKey} sendTest={actions.sendTest} />}

      {hasChoices && (
        <ChannelChoices
          muted={{ mail: person.muted_mail, web_push: person.muted_web_push }}
          readAt={readAt}
          kinds={listMailChoices(access)}
          channels={channels}
          save={actions.saveChannel}
        />
      )}

      {hasWebPush && (
        <div className="border-line border-t pt-2">
          <QuietHoursForm saved={quietHours} save={actions.saveQuietHours} />
        </div>
      )}
    </Card>
  );
}
