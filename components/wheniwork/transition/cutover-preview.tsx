import Link from 'next/link';
import type { ReactNode } from 'react';
import { Notice } from '@/components/ui/notice';
import type { CutoverPlan } from '@/lib/wheniwork/transition/preview-cutover';
import { Mentions } from './mentions';

export function CutoverPreview({
  plan: { warnings, takenOver, leftBehind },
}: {
  plan: CutoverPlan;
}): ReactNode {
  return (
    <>
      {warnings.length > 0 && (
        <Notice tone="warning">
          {warnings.map((warning) => (
            <p key={warning}>{warning}</p>
          ))}
          This does not stop the cutover. <Link href="/admin/rollout">See the rollout</Link>
        </Notice>
      )}

      <section className="flex flex-col gap-1 text-sm">
        <h3 className="font-medium">What Locum will take over</h3>
        {takenOver.map((sentence) => (
          <p key={sentence} className="text-muted">
            {sentence}
          </p>
        ))}
      </section>

      <section>
        <h3 className="font-medium text-sm text-warning">What Locum will not carry</h3>
        <Mentions mentions={leftBehind} />
      </section>
    </>
  );
}
