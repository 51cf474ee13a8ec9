import { LoaderCircle, type LucideIcon } from 'lucide-react';
import { useLinkStatus } from 'next/link';
import type { ReactNode } from 'react';
import { classes } from '@/components/ui/classes';

/** For inside a link. It spins from the click until the page arrives. */
export function PageIcon({ icon: Icon, className }: { icon: LucideIcon; className: string }): ReactNode {
  return useLinkStatus().pending ? (
    <LoaderCircle aria-hidden className={classes(className, 'animate-spin')} />
  ) : (
    <Icon aria-hidden className={className} />
  );
}
