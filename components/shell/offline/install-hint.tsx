'use client';

import { Share } from 'lucide-react';
import { type ReactNode, useEffect, useState } from 'react';
import { DismissButton } from '@/components/ui/dismiss-button';

const SAID = 'locum.install-hint';

/** Said once on an iPhone, which has no install prompt of its own. */
export function InstallHint(): ReactNode {
  const [isShown, setShown] = useState(false);

  useEffect(() => {
    if (isInIphoneBrowser() && noteFirstTime()) setShown(true);
  }, []);

  if (!isShown) return null;

  return (
    <aside
      aria-label="Add Locum to your Home Screen"
      className="relative rounded-control bg-info-soft py-3 pr-11 pl-4 text-info text-sm"
    >
      <p className="font-semibold">Add Locum to your Home Screen</p>
      <p>
        Tap <Share aria-hidden className="inline size-4 align-text-top" /> Share, then Add to Home Screen, and
        sign in there. Otherwise Safari may clear your saved schedule and unsent punches after a week.
      </p>
      <DismissButton onClick={() => setShown(false)} />
    </aside>
  );
}

function isInIphoneBrowser(): boolean {
  const isInstalled =
    ('standalone' in navigator && navigator.standalone) || matchMedia('(display-mode: standalone)').matches;

  return /iPhone|iPad/.test(navigator.userAgent) && !isInstalled;
}

/** False where nothing can be stored, since it would then be said every time. */
function noteFirstTime(): boolean {
  try {
    const isFirst = !localStorage.getItem(SAID);
    localStorage.setItem(SAID, 'said');

    return isFirst;
  } catch {
    return false;
  }
}
