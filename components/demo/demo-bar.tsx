import Link from 'next/link';
import type { ReactNode } from 'react';

export function DemoBar(): ReactNode {
  return (
    <aside
      aria-label="Demo"
      className="flex items-center justify-center gap-3 bg-sunken px-4 text-muted text-xs"
    >
      Demo with a fictional company
      <Link href="/demo/mail" prefetch={false} className="py-1.5 font-semibold text-ink underline">
        Sent mail
      </Link>
    </aside>
  );
}
