import Link from 'next/link';
import type { ReactNode } from 'react';
import { KIND_NAMES, type KindName } from '@/lib/imports/preview';
import { importPath } from './import-link';
import { KIND_LOOKS } from './kinds';

/** In the order to import them, since each kind names records of those before it. */
export function KindTabs({ current }: { current: KindName }): ReactNode {
  return (
    <nav aria-label="What to import">
      <ol className="grid grid-pairs gap-2 md:grid-cols-4">
        {KIND_NAMES.map((kind, place) => (
          <li key={kind} className="flex">
            <Link
              href={importPath(kind)}
              prefetch={false}
              aria-current={kind === current ? 'page' : undefined}
              className="group flex min-h-11 min-w-0 flex-1 items-center gap-3 rounded-control border border-line bg-surface px-3 py-2 text-sm transition hover:border-edge aria-[current]:border-accent aria-[current]:bg-accent-soft"
            >
              <span
                aria-hidden
                className="grid size-[2em] shrink-0 place-items-center rounded-full bg-sunken font-semibold text-muted text-xs group-aria-[current]:bg-accent group-aria-[current]:text-on-accent"
              >
                {place + 1}
              </span>
              <span className="min-w-0">
                <span className="block font-semibold">{KIND_LOOKS[kind].label}</span>
                <span className="block text-muted text-xs max-sm:hidden">{KIND_LOOKS[kind].summary}</span>
              </span>
            </Link>
          </li>
        ))}
      </ol>
    </nav>
  );
}
