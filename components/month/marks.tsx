import { BriefcaseMedical, Check, Hourglass, Moon, TreePalm } from 'lucide-react';
import type { ReactNode } from 'react';
import type { DayMark } from '@/lib/month/day-marks';
import type { MonthView } from '@/lib/month/view-month';

const ICONS = { shift: BriefcaseMedical, overnight: Moon, time_off: TreePalm, asked_off: Hourglass };

export const MARK_TONES: Record<DayMark, string> = {
  shift: 'bg-accent text-on-accent',
  overnight: 'bg-accent text-on-accent',
  time_off: 'bg-info-soft text-info',
  asked_off: 'text-info outline-1 outline-info outline-dashed -outline-offset-1',
};

// A seventh of a small phone has no room to grow with the text, so the marks are sized in pixels.

export function MarkIcon({ mark }: { mark: DayMark }): ReactNode {
  const Icon = ICONS[mark];

  return <Icon aria-hidden className="size-[16px] shrink-0" />;
}

export function OpenCount({ children }: { children: ReactNode }): ReactNode {
  return (
    <span className="min-w-[20px] rounded-full bg-accent-soft px-[5px] text-center font-semibold text-[length:min(0.75rem,18px)] text-accent leading-[1.5]">
      {children}
    </span>
  );
}

export function TickMark(): ReactNode {
  return (
    <Check aria-hidden strokeWidth={4} className="size-[16px] rounded-full bg-ink p-[3px] text-surface" />
  );
}

export function Legend({ shows, hasTicks }: { shows: MonthView['shows']; hasTicks: boolean }): ReactNode {
  const swatch = (mark: DayMark): ReactNode => (
    <span className={`rounded-md p-[2px] ${MARK_TONES[mark]}`}>
      <MarkIcon mark={mark} />
    </span>
  );

  const entries: [isShown: boolean, label: string, sign: ReactNode][] = [
    [shows.shifts, 'My shift', swatch('shift')],
    [shows.shifts, 'Overnight', swatch('overnight')],
    [shows.timeOff, 'Time off', swatch('time_off')],
    [shows.timeOff, 'Asked off', swatch('asked_off')],
    [shows.open, 'Open shifts', <OpenCount key="open">2</OpenCount>],
    [hasTicks, 'Ticked', <TickMark key="tick" />],
  ];

  // Each day says all this in its own name.
  return (
    <ul aria-hidden className="flex flex-wrap gap-x-3 gap-y-1.5 text-muted text-xs">
      {entries
        .filter(([isShown]) => isShown)
        .map(([, label, sign]) => (
          <li key={label} className="flex items-center gap-1">
            {sign}
            {label}
          </li>
        ))}
    </ul>
  );
}
