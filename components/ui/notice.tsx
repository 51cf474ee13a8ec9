import { CircleAlert, CircleCheck, Info } from 'lucide-react';
import type { ReactNode } from 'react';
import { classes } from './classes';
import { NoticeHelp } from './notice-help';
import { TONES, type Tone } from './tones';

const ICONS = { neutral: Info, info: Info, good: CircleCheck, warning: CircleAlert, danger: CircleAlert };

interface Props {
  tone?: Tone;
  /** Replaces the tone's own icon. */
  icon?: ReactNode;
  children: ReactNode;
}

export function Notice({ tone = 'info', icon, children }: Props): ReactNode {
  const Icon = ICONS[tone];

  return (
    <div
      role={tone === 'danger' ? 'alert' : 'status'}
      className={classes('flex gap-3 rounded-control px-4 py-3 text-left text-sm', TONES[tone])}
    >
      {icon ?? <Icon aria-hidden className="size-5 shrink-0" />}
      <div className="min-w-0 flex-1 [&_a]:font-semibold [&_a]:underline">
        {children}
        {typeof children === 'string' && <NoticeHelp sentence={children} />}
      </div>
    </div>
  );
}
