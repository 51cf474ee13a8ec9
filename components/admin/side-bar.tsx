'use client';

import type { LucideIcon } from 'lucide-react';
import {
  Building2,
  CalendarDays,
  FileUp,
  Inbox,
  LayoutDashboard,
  LoaderCircle,
  Milestone,
  RefreshCw,
  ScrollText,
  SlidersHorizontal,
  Timer,
  ToggleRight,
  UserRound,
  Users,
} from 'lucide-react';
import Link, { useLinkStatus } from 'next/link';
import { usePathname } from 'next/navigation';
import { type ReactNode, useEffect, useRef } from 'react';
import { Logo } from '@/components/shell/logo';

interface Page {
  href: string;
  label: string;
  icon: LucideIcon;
  /** How many things wait there. */
  count?: number;
}

interface Props {
  name: string;
  /** Those that wait for the office. */
  requests: number;
  /** Missing when there is no outside system to move away from. */
  transitionPath?: string;
}

const listPages = (requests: number, transitionPath?: string): Page[] => [
  { href: '/admin', label: 'Today', icon: LayoutDashboard },
  { href: '/admin/requests', label: 'Requests', icon: Inbox, count: requests },
  { href: '/admin/shifts', label: 'Shifts', icon: CalendarDays },
  { href: '/admin/timesheets', label: 'Timesheets', icon: Timer },
  { href: '/admin/audit', label: 'Audit', icon: ScrollText },
  { href: '/admin/people', label: 'People', icon: Users },
  { href: '/admin/hospitals', label: 'Hospitals', icon: Building2 },
  { href: '/admin/import', label: 'Import', icon: FileUp },
  { href: '/admin/rollout', label: 'Rollout', icon: ToggleRight },
  { href: '/admin/sync', label: 'Sync', icon: RefreshCw },
  ...(transitionPath ? [{ href: transitionPath, label: 'Transition', icon: Milestone }] : []),
  { href: '/admin/settings', label: 'Settings', icon: SlidersHorizontal },
];

const LINK =
  'flex min-h-11 shrink-0 items-center gap-2.5 rounded-control px-3 font-medium text-muted text-sm hover:bg-sunken ' +
  'hover:text-ink aria-[current]:bg-accent-soft aria-[current]:text-accent pointer-fine:min-h-9';

/** Down the side on a wide screen, and a row that scrolls on a phone. */
export function SideBar({ name, requests, transitionPath }: Props): ReactNode {
  const pages = listPages(requests, transitionPath);
  const path = usePathname();
  const current = pages.findLast(({ href }) => path.startsWith(href))?.href;
  const nav = useRef<HTMLElement>(null);

  useEffect(() => {
    const link = nav.current?.querySelector<HTMLElement>(`[href="${current}"]`);
    if (link) nav.current?.scrollTo({ left: link.offsetLeft - 96 });
  }, [current]);

  return (
    <header className="border-line border-b bg-surface lg:w-56 lg:shrink-0 lg:border-r lg:border-b-0">
      <div className="sticky top-0 flex flex-wrap items-center justify-between lg:flex-col lg:items-stretch lg:gap-4 lg:p-3">
        <div className="px-4 py-2 lg:px-2">
          <Logo />
        </div>
        <nav
          ref={nav}
          aria-label="Office"
          className="order-last flex w-full gap-0.5 overflow-x-auto px-2 pb-2 lg:order-none lg:flex-col lg:overflow-visible lg:p-0"
        >
          {pages.map(({ href, label, icon: Icon, count = 0 }) => (
            <Link
              key={href}
              href={href}
              prefetch={false}
              aria-current={href === current ? 'page' : undefined}
              title={count > 0 ? `${count} waiting` : undefined}
              className={LINK}
            >
              <NavIcon icon={Icon} />
              {label}
              {count > 0 && (
                <span
                  aria-hidden
                  className="ml-auto rounded-full bg-accent px-1.5 font-semibold text-on-accent text-xs tabular-nums leading-[1.25rem]"
                >
                  {count}
                </span>
              )}
            </Link>
          ))}
        </nav>
        <div className="min-w-0 border-line pr-2 lg:border-t lg:pt-3 lg:pr-0">
          {/* A prefetched layout would never be refreshed. */}
          <Link href="/me" prefetch={false} className={LINK}>
            <UserRound aria-hidden className="size-4 shrink-0" />
            <span className="max-w-[10rem] truncate">{name}</span>
          </Link>
        </div>
      </div>
    </header>
  );
}

/** It spins from the click until the page arrives. */
function NavIcon({ icon: Icon }: { icon: LucideIcon }): ReactNode {
  return useLinkStatus().pending ? (
    <LoaderCircle aria-hidden className="size-4 animate-spin" />
  ) : (
    <Icon aria-hidden className="size-4" />
  );
}
