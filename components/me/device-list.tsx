import { Monitor, Smartphone } from 'lucide-react';
import type { ReactNode } from 'react';
import { Badge } from '@/components/ui/badge';
import { ActionButton } from '@/components/ui/forms/action-button';
import type { FormAction } from '@/components/ui/forms/action-form';
import type { Device } from '@/lib/auth/sessions';
import { agoWords } from '@/lib/time/words';

interface Props {
  devices: Device[];
  /** The session that is looking. */
  currentId?: number;
  /** Signs out one of the others. */
  signOutOne?: FormAction;
}

export function DeviceList({ devices, currentId, signOutOne }: Props): ReactNode {
  const now = new Date();
  const currentFirst = devices.toSorted((a, b) => Number(b.id === currentId) - Number(a.id === currentId));

  return (
    <ul className="divide-y divide-line">
      {currentFirst.map(({ id, device, started_at, last_seen_at }) => {
        const Icon = /iPhone|iPad|Android/.test(device ?? '') ? Smartphone : Monitor;
        const name = device ?? 'Unknown device';

        return (
          <li key={id} className="flex flex-wrap items-center gap-x-3 py-2">
            <Icon aria-hidden className="size-5 shrink-0 text-muted" />

            <div className="min-w-0 flex-1 basis-[7rem] text-sm">
              <p className="wrap-anywhere font-medium">{name}</p>
              <p className="text-muted text-xs">
                {`Signed in ${agoWords(started_at, now)}`}
                {id !== currentId && last_seen_at > started_at && `, used ${agoWords(last_seen_at, now)}`}
              </p>
            </div>

            {id === currentId && <Badge tone="good">This device</Badge>}
            {id !== currentId && signOutOne && (
              <ActionButton variant="quiet" size="normal" action={signOutOne} values={{ session: id }}>
                Remove<span className="sr-only">{` ${name}`}</span>
              </ActionButton>
            )}
          </li>
        );
      })}
    </ul>
  );
}
