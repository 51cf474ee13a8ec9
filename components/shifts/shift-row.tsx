import Link from 'next/link';
import type { ReactNode } from 'react';
import { CARD } from '@/components/ui/card';
import { classes } from '@/components/ui/classes';
import { LinkChevron } from '@/components/ui/link-chevron';
import { placeWords, type ShiftDetails, whenWords } from '@/lib/shifts/details';
import { StatusBadge } from './status-badge';

export function ShiftRow({ shift }: { shift: ShiftDetails }): ReactNode {
  const when = whenWords(shift);

  return (
    <li className="min-w-0">
      <Link href={`/shifts/${shift.id}`} prefetch={false} className={classes(CARD, 'flex gap-3 p-4')}>
        <div className="min-w-0 flex-1">
          <p className="font-semibold">{`${when.day}, ${when.hours}`}</p>
          <p className="truncate text-muted text-sm">{placeWords(shift)}</p>
          <StatusBadge status={shift.status} />
        </div>
        <LinkChevron />
      </Link>
    </li>
  );
}
