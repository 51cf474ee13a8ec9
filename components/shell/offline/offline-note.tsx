'use client';

import { WifiOff } from 'lucide-react';
import type { ReactNode } from 'react';
import { Notice } from '@/components/ui/notice';
import { useOnline } from '@/components/ui/use-online';

export function OfflineNote(): ReactNode {
  if (useOnline()) return null;

  return (
    <Notice tone="neutral" icon={<WifiOff aria-hidden className="size-5 shrink-0" />}>
      You are offline. This is how things stood when you last had a signal.
    </Notice>
  );
}
