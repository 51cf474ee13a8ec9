import { ChevronLeft } from 'lucide-react';
import Link from 'next/link';
import type { ReactNode } from 'react';

export function BackLink({ href, children }: { href: string; children: string }): ReactNode {
  return (
    <Link
      href={href}
      className="-my-2 -ml-1 flex min-h-11 items-center self-start pr-3 font-medium text-accent text-sm"
    >
      <ChevronLeft aria-hidden className="size-5" />
      {children}
    </Link>
  );
}
