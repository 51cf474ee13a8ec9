'use client';

import { Wrench } from 'lucide-react';
import { usePathname } from 'next/navigation';
import type { ReactNode } from 'react';
import { Logo } from '@/components/shell/logo';
import { classes } from '@/components/ui/classes';
import { ENTRY, PageGroup } from './page-group';
import { groupPages, isAt, type Office } from './pages';

/** The office's navigation on a wide screen. */
export function SideBar({ office }: { office: Office }): ReactNode {
  const { daily, records, setup, own } = groupPages(office);
  const path = usePathname();

  return (
    <header className="w-56 shrink-0 border-line border-r bg-surface max-lg:hidden">
      <div className="sticky top-0 flex max-h-dvh flex-col gap-4 overflow-y-auto p-3">
        <div className="p-2">
          <Logo />
        </div>

        <nav aria-label="Office" className="divide-y divide-line *:py-2 *:first:pt-0">
          <PageGroup pages={daily} path={path} />
          <PageGroup pages={records} path={path} />
          <details open={setup.some((page) => isAt(page, path))}>
            <summary className={classes(ENTRY, 'after:ml-auto')}>
              <Wrench aria-hidden className="size-4" />
              Setup
            </summary>
            <div className="mt-0.5 pl-3">
              <PageGroup pages={setup} path={path} />
            </div>
          </details>
          <PageGroup pages={own} path={path} />
        </nav>
      </div>
    </header>
  );
}
