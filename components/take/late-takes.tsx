import Link from 'next/link';
import type { ReactNode } from 'react';
import { Notice } from '@/components/ui/notice';
import type { LateTakeWords } from '@/lib/shifts/takes/late';

/** For a doctor who was told no, and gets no mail or has not read it. */
export function LateTakes({ takes }: { takes: LateTakeWords[] }): ReactNode {
  return takes.map(({ id, words }) => (
    <Notice key={id} tone="warning">
      {`Your take went through after all, so ${words} is yours. `}
      <Link href={`/shifts/${id}`} prefetch={false}>
        See the shift
      </Link>
    </Notice>
  ));
}
