'use client';

import { type ReactNode, useState } from 'react';
import { Badge } from '@/components/ui/badge';

/** Opening the list marks everything read, so the badge stays for as long as the list is open. */
export function UnreadBadge({ isUnread }: { isUnread: boolean }): ReactNode {
  const [wasUnread] = useState(isUnread);

  return wasUnread && <Badge tone="good">Unread</Badge>;
}
