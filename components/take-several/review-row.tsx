import { Ban, CircleCheck, Hourglass, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from '@/components/ui/button';
import type { Review } from '@/lib/shifts/take-several/review-ticks';
import type { Tick } from '@/lib/shifts/take-several/tick';
import { TickBox } from './tick-box';
import { Remark, TickWords } from './tick-words';

interface Props {
  shift: Tick;
  review?: Review;
  onAccept(latest: Tick): void;
}

export function ReviewRow({ shift, review, onAccept }: Props): ReactNode {
  return (
    <li className="flex items-start gap-1 py-2">
      <TickBox shift={shift} className="-ml-[10px]" />

      <TickWords shift={shift}>
        {review?.is === 'ready' &&
          review.warnings.map((warning) => (
            <Remark key={warning} icon={<TriangleAlert />} className="text-warning">
              {warning}
            </Remark>
          ))}

        {review?.is === 'theirs' && (
          <Remark icon={<CircleCheck />} className="text-accent">
            Already yours.
          </Remark>
        )}

        {review?.is === 'confirming' && (
          <Remark icon={<Hourglass />} className="text-info">
            Your take is being confirmed.
          </Remark>
        )}

        {review?.is === 'left_out' && (
          <Remark icon={<Ban />} className="text-danger">
            {`Left out. ${review.reason}`}
          </Remark>
        )}

        {review?.is === 'changed' && (
          <>
            <Remark icon={<Ban />} className="text-danger">
              {`Left out. It changed after you ticked it, and is now ${review.latest.when} at ${review.latest.hospital}: ${review.work}.`}
            </Remark>
            <Button variant="secondary" className="mt-1 self-start" onClick={() => onAccept(review.latest)}>
              Accept the change
            </Button>
          </>
        )}
      </TickWords>
    </li>
  );
}
