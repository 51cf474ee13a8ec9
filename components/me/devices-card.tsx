import type { ReactNode } from 'react';
import { Card } from '@/components/ui/card';
import { Checkbox } from '@/components/ui/choice';
import type { FormAction } from '@/components/ui/forms/action-form';
import { SheetForm } from '@/components/ui/sheets/sheet-form';
import type { Device } from '@/lib/auth/sessions';
import { DeviceList } from './device-list';

interface Props {
  devices: Device[];
  currentId?: number;
  hasFeed: boolean;
  signOutOne: FormAction;
  signOutAll: FormAction;
}

export function DevicesCard({ hasFeed, signOutAll, ...list }: Props): ReactNode {
  return (
    <Card title="Signed-in devices">
      <DeviceList {...list} />

      <SheetForm
        label="Sign out everywhere"
        className="self-start"
        title="Sign out everywhere?"
        submit="Sign out on all devices"
        isDangerous
        action={signOutAll}
      >
        <p>
          This one is signed out too. A punch that is waiting on a phone is sent when you next sign in there.
        </p>
        {hasFeed && (
          <Checkbox
            label="Reset my calendar address too"
            hint="You will have to subscribe again."
            name="feed"
          />
        )}
      </SheetForm>
    </Card>
  );
}
