'use client';

import { Ellipsis } from 'lucide-react';
import Link from 'next/link';
import { usePathname } from 'next/navigation';
import { type ReactNode, useState } from 'react';
import { TAB, TAB_BAR, TAB_ICON } from '@/components/shell/navigation/tab-look';
import { classes } from '@/components/ui/classes';
import { Sheet } from '@/components/ui/sheets/sheet';
import { PageGroup, WaitingCount } from './page-group';
import { PageIcon } from './page-icon';
import { groupPages, isAt, type Office, type OfficePage } from './pages';

/** The office's navigation on a phone: the daily pages under the thumb, and the others in a sheet. */
export function OfficeTabs({ office }: { office: Office }): ReactNode {
  const { daily, ...others } = groupPages(office);
  const path = usePathname();

  // The sheet stays until the chosen page arrives, so that its link can show that it is on its way.
  const [openedAt, setOpenedAt] = useState<string>();
  const close = (): void => setOpenedAt(undefined);
  if (openedAt && openedAt !== path) close();

  return (
    <>
      <nav aria-label="Office" className={classes(TAB_BAR, 'lg:hidden')}>
        <div className="mx-auto flex h-16 max-w-xl">
          {daily.map((page) => (
            <Tab key={page.href} page={page} path={path} />
          ))}
          <button
            type="button"
            aria-haspopup="dialog"
            aria-current={daily.some((page) => isAt(page, path)) ? undefined : true}
            onClick={() => setOpenedAt(path)}
            className={TAB}
          >
            <span className={TAB_ICON}>
              <Ellipsis aria-hidden className="size-5" />
            </span>
            More
          </button>
        </div>
      </nav>

      <Sheet title="More" isOpen={openedAt === path} onClose={close}>
        <div className="-mx-3 -my-2 divide-y divide-line *:py-2">
          {Object.entries(others).map(([group, pages]) => (
            <PageGroup
              key={group}
              pages={pages}
              path={path}
              onChoose={({ href }) => href === path && close()}
            />
          ))}
        </div>
      </Sheet>
    </>
  );
}

function Tab({ page, path }: { page: OfficePage; path: string }): ReactNode {
  return (
    <Link
      href={page.href}
      prefetch={false}
      aria-current={isAt(page, path) ? 'page' : undefined}
      title={page.count ? `${page.count} waiting` : undefined}
      className={TAB}
    >
      <span className={TAB_ICON}>
        <PageIcon icon={page.icon} className="size-5" />
        <WaitingCount count={page.count} className="absolute -top-1 left-8 text-[11px] leading-4.5" />
      </span>
      {page.label}
    </Link>
  );
}
