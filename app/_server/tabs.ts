import type { Tab } from '@/components/shell/navigation/tab-bar';
import { isManager } from '@/lib/shifts/hospital/manage';
import { viewerAccess, viewerHasClock } from './features';
import { countViewerRequests } from './requests';
import { findCurrentSession } from './session';
import { requireViewer } from './viewer';

/** Where the viewer can go. A feature that they lack leaves no trace here. */
export async function viewerTabs(): Promise<Tab[]> {
  const [viewer, access, hasClock] = await Promise.all([requireViewer(), viewerAccess(), viewerHasClock()]);
  const works = viewer.is_doctor || viewer.wiw_id !== null || viewer.is_admin;
  const [toAnswer, session] = await Promise.all([countViewerRequests(), findCurrentSession()]);

  const tabs: (Tab | false)[] = [
    works && access.has('shift-shopping') && { href: '/shifts', label: 'Shifts' },
    works &&
      access.has('schedule') && {
        href: '/schedule',
        label: 'Schedule',
        toAnswer,
        alsoAt: access.has('requests') ? '/requests' : undefined,
      },
    works &&
      !access.has('schedule') &&
      access.has('requests') && { href: '/requests', label: 'Requests', toAnswer },
    works && hasClock && { href: '/clock', label: 'Clock' },
    isManager(viewer) && { href: '/hospital', label: 'Hospital' },
    viewer.is_admin && { href: '/admin', label: 'Office' },
    { href: '/me', label: 'Me', alsoAt: '/notices', unread: session?.unreadNotices },
  ];

  return tabs.filter((tab) => tab !== false);
}
