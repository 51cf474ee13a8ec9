import type { ReactNode } from 'react';

export function DateBlock({
  weekday,
  date,
  month,
}: {
  weekday: string;
  date: number;
  month: string;
}): ReactNode {
  return (
    <p className="relative grid min-h-12 w-[max(--spacing(12),2.5em)] shrink-0 place-content-center rounded-control bg-sunken text-center text-muted text-xs">
      {weekday}
      <span className="sr-only">{`, ${month} `}</span>
      <b className="font-semibold text-base text-ink leading-tight">{date}</b>
    </p>
  );
}
