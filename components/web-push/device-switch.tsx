'use client';

import { Bell } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from '@/components/ui/button';
import { ActionForm, type FormAction } from '@/components/ui/forms/action-form';
import { SubmitButton } from '@/components/ui/forms/submit-button';
import { Notice } from '@/components/ui/notice';
import { Spinner } from '@/components/ui/spinner';
import type { Subscriber } from './subscribe';
import { type DeviceState, useDevice } from './use-device';

const OBSTACLES: Partial<Record<DeviceState, string>> = {
  blocked:
    "Notifications are blocked for Locum. Allow them in this browser's or phone's settings, then come back.",
  'not installed':
    'To get notifications, add Locum to your Home Screen first: tap Share, then Add to Home Screen. Turn them on there.',
  unsupported: 'This browser cannot show notifications from Locum.',
};

export function DeviceSwitch({ sendTest, ...subscriber }: Subscriber & { sendTest: FormAction }): ReactNode {
  const { state, isBusy, problem, toggle } = useDevice(subscriber);
  const isOn = state === 'on';

  if (OBSTACLES[state]) return <Notice>{OBSTACLES[state]}</Notice>;

  return (
    <div className="flex flex-col gap-2">
      <p role="status" className="text-muted text-sm">
        {state === 'checking' ? 'Checking this device…' : `Notifications are ${state} for this device.`}
      </p>

      <div className="flex flex-wrap items-start gap-2">
        <Button
          variant={isOn ? 'secondary' : 'primary'}
          className="max-w-full"
          disabled={isBusy || state === 'checking'}
          onClick={toggle}
        >
          {isBusy ? <Spinner /> : !isOn && <Bell aria-hidden />}
          {isOn ? 'Turn off' : 'Turn on notifications'}
        </Button>
        {isOn && (
          <ActionForm action={sendTest} className="contents">
            <SubmitButton variant="secondary">Send a test</SubmitButton>
          </ActionForm>
        )}
      </div>

      {problem && <Notice tone="danger">{problem}</Notice>}
    </div>
  );
}
