'use client';

import { ChevronLeft } from 'lucide-react';
import Link from 'next/link';
import type { MouseEvent, ReactNode } from 'react';
import { isOnSheetEntry } from './sheets/sheet-history';

export function BackLink({ href, children }: { href: string; children: string }): ReactNode {
  // If that is where they came from, going back also finds their place and their filters.
  function goBack(event: MouseEvent): void {
    const steps = isOnSheetEntry() ? 2 : 1;
    const previous = window.navigation?.entries()[(window.navigation.currentEntry?.index ?? 0) - steps];
    if (!previous?.url || new URL(previous.url).pathname !== href || event.metaKey || event.ctrlKey) return;

    event.preventDefault();
    window.history.back();
  }

  return (
    <Link
      href={href}
      onClick={goBack}
      className="-my-2 -ml-1 flex min-h-11 items-center self-start pr-3 font-medium text-accent text-sm"
    >
      <ChevronLeft aria-hidden className="size-5" />
      {children}
    </Link>
  );
}
