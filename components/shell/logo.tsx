import type { ReactNode } from 'react';

export function Logo(): ReactNode {
  return (
    <span className="flex items-center gap-2 font-semibold text-lg tracking-tight">
      <span aria-hidden className="size-8 bg-[url(/icon.svg)] bg-contain" />
      Locum
    </span>
  );
}
