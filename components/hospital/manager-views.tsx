import type { ReactNode } from 'react';
import { Segments } from '@/components/ui/segments';

const VIEWS = [
  { href: '/hospital', label: 'Shifts' },
  { href: '/hospital/profile', label: 'Profile' },
] as const;

export function ManagerViews({ current }: { current: (typeof VIEWS)[number]['href'] }): ReactNode {
  return <Segments label="Hospital" links={VIEWS} current={current} />;
}
