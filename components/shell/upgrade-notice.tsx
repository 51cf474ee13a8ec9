'use client';

import { usePathname } from 'next/navigation';
import { type ReactNode, useEffect, useState } from 'react';
import { DismissButton } from '@/components/ui/dismiss-button';
import {
  FORM_RESTORED,
  findPageBeforeUpgrade,
  forgetPageBeforeUpgrade,
  type LastPage,
} from '@/components/ui/forms/upgrade';
import { Notice } from '@/components/ui/notice';

/** Says why the page reloaded, until the user moves on. It floats, since a reload keeps the scroll position. */
export function UpgradeNotice(): ReactNode {
  const path = usePathname();
  const [before, setBefore] = useState<LastPage>();

  useEffect(() => {
    const hide = (): void => setBefore(undefined);
    const listening = new AbortController();

    if (findPageBeforeUpgrade()?.path !== path) forgetPageBeforeUpgrade();
    setBefore(findPageBeforeUpgrade());

    for (const event of [FORM_RESTORED, 'submit'])
      window.addEventListener(event, hide, { signal: listening.signal });
    return () => listening.abort();
  }, [path]);

  if (!before) return null;

  return (
    <div className="fixed inset-x-4 top-[max(1rem,env(safe-area-inset-top))] z-50 mx-auto max-w-md rounded-control border border-info/40 text-info shadow-lg md:top-auto md:bottom-6">
      <Notice>
        <p className="pr-7 font-semibold">Locum was updated, so this page reloaded</p>
        {before.refused === 'form' && <p>Your form was not sent. Please send it again.</p>}
      </Notice>
      <DismissButton onClick={() => setBefore(undefined)} />
    </div>
  );
}
