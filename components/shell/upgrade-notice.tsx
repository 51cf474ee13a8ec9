'use client';

import { usePathname } from 'next/navigation';
import { type ReactNode, useEffect, useState } from 'react';
import {
  FORM_RESTORED,
  findPageBeforeUpgrade,
  forgetPageBeforeUpgrade,
  type LastPage,
} from '@/components/ui/forms/upgrade';
import { lazyModule } from './lazy-module';

const useBanner = lazyModule(() => import('./upgrade-banner'));

/** Says why the page reloaded, until the user moves on. */
export function UpgradeNotice(): ReactNode {
  const path = usePathname();
  const [before, setBefore] = useState<LastPage>();
  const { loaded } = useBanner(before !== undefined);

  useEffect(() => {
    const hide = (): void => setBefore(undefined);
    const listening = new AbortController();

    if (findPageBeforeUpgrade()?.path !== path) forgetPageBeforeUpgrade();
    setBefore(findPageBeforeUpgrade());

    for (const event of [FORM_RESTORED, 'submit'])
      window.addEventListener(event, hide, { signal: listening.signal });
    return () => listening.abort();
  }, [path]);

  return (
    before &&
    loaded && <loaded.UpgradeBanner refused={before.refused} onDismiss={() => setBefore(undefined)} />
  );
}
