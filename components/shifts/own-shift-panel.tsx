import { CircleCheck } from 'lucide-react';
import type { ReactNode } from 'react';
import { ButtonLink } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import type { ShiftDetails } from '@/lib/shifts/details';
import { StatusBadge } from './status-badge';

export function OwnShiftPanel({ shift }: { shift: ShiftDetails }): ReactNode {
  return (
    <Card className="md:order-last">
      <div role="status" className="flex items-center gap-3">
        <CircleCheck aria-hidden className="size-10 shrink-0 text-accent" strokeWidth={1.5} />
        <div>
          <h2 className="font-semibold">This shift is yours</h2>
          <StatusBadge status={shift.status} />
        </div>
      </div>
      <ButtonLink href="/shifts" variant="secondary">
        Find more shifts
      </ButtonLink>
    </Card>
  );
}
