import {
  Building2,
  CalendarDays,
  FileUp,
  Inbox,
  LayoutDashboard,
  type LucideIcon,
  Milestone,
  RefreshCw,
  ScrollText,
  SlidersHorizontal,
  Timer,
  ToggleRight,
  UserRound,
  Users,
} from 'lucide-react';

export interface OfficePage {
  href: string;
  label: string;
  icon: LucideIcon;
  /** How many things wait there. */
  count?: number;
}

export interface Office {
  /** The admin's. */
  name: string;
  /** Those that wait for the office. */
  requests: number;
  /** Missing when there is no outside system to move away from. */
  transitionPath?: string;
}

type PageGroups = Record<'daily' | 'records' | 'setup' | 'own', OfficePage[]>;

/** By how often they are needed. */
export function groupPages({ name, requests, transitionPath }: Office): PageGroups {
  return {
    daily: [
      { href: '/admin', label: 'Today', icon: LayoutDashboard },
      { href: '/admin/requests', label: 'Requests', icon: Inbox, count: requests },
      { href: '/admin/shifts', label: 'Shifts', icon: CalendarDays },
      { href: '/admin/timesheets', label: 'Timesheets', icon: Timer },
    ],
    records: [
      { href: '/admin/people', label: 'People', icon: Users },
      { href: '/admin/hospitals', label: 'Hospitals', icon: Building2 },
      { href: '/admin/audit', label: 'Audit', icon: ScrollText },
    ],
    setup: [
      { href: '/admin/settings', label: 'Settings', icon: SlidersHorizontal },
      { href: '/admin/import', label: 'Import', icon: FileUp },
      { href: '/admin/rollout', label: 'Rollout', icon: ToggleRight },
      { href: '/admin/sync', label: 'Sync', icon: RefreshCw },
      ...(transitionPath ? [{ href: transitionPath, label: 'Transition', icon: Milestone }] : []),
    ],
    own: [{ href: '/me', label: name, icon: UserRound }],
  };
}

/** A record's page counts as its list's. Every address starts with Today's, so that one must match whole. */
export function isAt({ href }: OfficePage, path: string): boolean {
  return href === '/admin' ? path === href : path.startsWith(href);
}
