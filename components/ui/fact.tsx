import type { LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';

interface Props {
  icon: LucideIcon;
  title: ReactNode;
  children?: ReactNode;
}

export function Fact({ icon: Icon, title, children }: Props): ReactNode {
  return (
    <div className="flex gap-3">
      <span className="grid size-10 shrink-0 place-items-center rounded-control bg-sunken text-muted">
        <Icon aria-hidden className="size-5" />
      </span>
      <div className="wrap-anywhere min-w-0 self-center">
        <p className="font-medium leading-snug">{title}</p>
        {children && <div className="whitespace-pre-line text-muted text-sm">{children}</div>}
      </div>
    </div>
  );
}
