import type { ReactNode } from 'react';
import { PhoneLink } from '@/components/people/phone-link';
import { Button } from '@/components/ui/button';
import { Notice } from '@/components/ui/notice';
import type { Outcome } from './reply';

export function StaffingOutcome({ outcome, onClose }: { outcome: Outcome; onClose(): void }): ReactNode {
  const { done, toCall = [] } = outcome;

  return (
    <>
      <Notice tone="good">{done}</Notice>

      {toCall.length > 0 && (
        <section>
          <h3 className="font-semibold text-sm">These get no mail from Locum, so call them</h3>
          <ul className="max-h-[45dvh] divide-y divide-line overflow-y-auto">
            {toCall.map(({ id, name, phone }) => (
              <li key={id} className="flex min-h-10 items-center justify-between gap-3 text-sm">
                {name}
                {phone ? (
                  <PhoneLink phone={phone} name={name} />
                ) : (
                  <span className="text-muted">No number</span>
                )}
              </li>
            ))}
          </ul>
        </section>
      )}

      <Button autoFocus size="large" variant="secondary" onClick={onClose}>
        Done
      </Button>
    </>
  );
}
