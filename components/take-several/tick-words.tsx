import type { ReactNode } from 'react';
import { classes } from '@/components/ui/classes';
import type { Tick } from '@/lib/shifts/take-several/tick';

/** Names a shift in the sheet, above its remarks. */
export function TickWords({ shift, children }: { shift: Tick; children: ReactNode }): ReactNode {
  return (
    <div className="wrap-anywhere flex min-w-0 flex-1 flex-col text-sm">
      <p className="font-semibold">{shift.when}</p>
      <p className="line-clamp-3 text-muted">{shift.hospital}</p>
      {children}
    </div>
  );
}

interface RemarkProps {
  icon: ReactNode;
  className: string;
  children: ReactNode;
}

export function Remark({ icon, className, children }: RemarkProps): ReactNode {
  return (
    <p className={classes('mt-1 flex gap-1.5 [&>svg]:mt-0.5 [&>svg]:size-4 [&>svg]:shrink-0', className)}>
      {icon}
      {children}
    </p>
  );
}
