import { Bell } from 'lucide-react';
import type { ReactNode } from 'react';
import { Badge } from '@/components/ui/badge';
import { LinkRow } from '@/components/ui/link-row';

export function NoticesLink({ unread }: { unread: number }): ReactNode {
  return (
    <LinkRow href="/notices" icon={Bell}>
      Notices
      {unread > 0 && <Badge tone="good">{`${unread} unread`}</Badge>}
    </LinkRow>
  );
}
