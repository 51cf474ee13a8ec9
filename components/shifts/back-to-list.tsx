'use client';

import type { ReactNode } from 'react';
import { useUnderTab } from '@/components/shell/navigation/parent-tab';
import { BackLink } from '@/components/ui/back-link';

const LISTS = { '/shifts': 'Open shifts', '/schedule': 'Schedule', '/requests': 'Requests' };

/** The way from a shift's page to the list that it belongs to, whose tab is the current one meanwhile. */
export function BackToList({ href }: { href: keyof typeof LISTS }): ReactNode {
  useUnderTab(href);

  return <BackLink href={href}>{LISTS[href]}</BackLink>;
}
