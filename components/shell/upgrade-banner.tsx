import type { ReactNode } from 'react';
import { DismissButton } from '@/components/ui/dismiss-button';
import type { LastPage } from '@/components/ui/forms/upgrade';
import { Notice } from '@/components/ui/notice';

/** It floats, since a reload keeps the scroll position. */
export function UpgradeBanner({
  refused,
  onDismiss,
}: Pick<LastPage, 'refused'> & { onDismiss(): void }): ReactNode {
  return (
    <div className="fixed inset-x-4 top-[max(1rem,env(safe-area-inset-top))] z-50 mx-auto max-w-md rounded-control border border-info/40 text-info shadow-lg md:top-auto md:bottom-6">
      <Notice>
        <p className="pr-7 font-semibold">Locum was updated, so this page reloaded</p>
        {refused === 'form' && <p>Your form was not sent. Please send it again.</p>}
      </Notice>
      <DismissButton onClick={onDismiss} />
    </div>
  );
}
