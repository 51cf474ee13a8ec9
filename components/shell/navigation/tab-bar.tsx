'use client';

import { Building2, CalendarDays, LayoutDashboard, Search, Timer, UserRound } from 'lucide-react';
import Link from 'next/link';
import { usePathname } from 'next/navigation';
import { createElement, type ReactNode } from 'react';
import { countOf } from '@/lib/words';
import { Logo } from '../logo';
import { useParentTab } from './parent-tab';
import { TAB, TAB_BAR, TAB_ICON } from './tab-look';

const ICONS = {
  Shifts: Search,
  Schedule: CalendarDays,
  Requests: CalendarDays,
  Clock: Timer,
  Hospital: Building2,
  Office: LayoutDashboard,
  Me: UserRound,
};

/** Fetched whole ahead of a tap. Each freshens itself when it is shown. */
const INSTANT_TABS = ['Shifts', 'Schedule', 'Clock', 'Me'];

export interface Tab {
  href: string;
  label: keyof typeof ICONS;
  /** Another address that belongs to it. */
  alsoAt?: string;
  /** How many requests wait behind it. */
  toAnswer?: number;
  /** How many notices behind it have not been read. */
  unread?: number;
}

/** Under the thumb on a phone, and across the top on a wide screen. */
export function TabBar({ tabs }: { tabs: Tab[] }): ReactNode {
  const address = usePathname();
  // Only a doctor's own shift can be swapped.
  const path = useParentTab() ?? (address.endsWith('/swap') ? '/schedule' : address);

  return (
    <header className={`${TAB_BAR} md:static md:h-16 md:border-t-0 md:border-b`}>
      <div className="mx-auto flex h-16 max-w-6xl items-center gap-8 md:px-6">
        <div className="hidden md:block">
          <Logo />
        </div>
        <nav aria-label="Main" className="flex h-full flex-1 items-center md:gap-1">
          {tabs.map(({ href, label, alsoAt, toAnswer = 0, unread = 0 }) => (
            <Link
              key={href}
              href={href}
              prefetch={INSTANT_TABS.includes(label) || undefined}
              aria-label={toAnswer > 0 ? `${label}, ${toAnswer} to answer` : undefined}
              title={unread > 0 ? countOf(unread, 'unread notice') : undefined}
              aria-current={path.startsWith(href) || path === alsoAt ? 'page' : undefined}
              className={`${TAB} md:h-11 md:flex-none md:flex-row md:gap-2 md:rounded-control md:px-4 md:text-sm md:aria-[current]:bg-accent-soft`}
            >
              <span className={`${TAB_ICON} md:p-0`}>
                {createElement(ICONS[label], { 'aria-hidden': true, className: 'size-5' })}
                {toAnswer > 0 && (
                  <b className="absolute -top-1 right-1 min-w-4.5 rounded-full bg-danger px-1 text-center text-[11px] text-surface leading-4.5 md:-top-2.5 md:-right-2">
                    {toAnswer}
                  </b>
                )}
                {unread > 0 && (
                  <span className="absolute top-0 right-3 size-2.5 rounded-full bg-accent ring-2 ring-surface md:-top-1 md:-right-1" />
                )}
              </span>
              {label}
            </Link>
          ))}
        </nav>
      </div>
    </header>
  );
}
