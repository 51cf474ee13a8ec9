import type { ReactNode } from 'react';
import { ButtonLink } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { Checklist } from '@/components/ui/checklist';
import type { FirstStep } from '@/lib/office/first-steps';

export function FirstSteps({ steps }: { steps: FirstStep[] }): ReactNode {
  const next = steps.find((step) => !step.isDone);

  return (
    <Card title="Set up your company">
      <Checklist items={steps.map(({ title, isDone }) => ({ title, isMet: isDone }))} />
      {next && (
        <ButtonLink href={next.href} className="self-start">
          {next.title}
        </ButtonLink>
      )}
    </Card>
  );
}
