import type { ReactNode } from 'react';
import { ImportLink } from '@/components/import/import-link';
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
        <div className="flex flex-wrap gap-2">
          <ButtonLink href={next.href}>{next.title}</ButtonLink>
          {next.importKind && (
            <ImportLink kind={next.importKind} size="normal">
              {`Import ${next.importKind} from a spreadsheet`}
            </ImportLink>
          )}
        </div>
      )}
    </Card>
  );
}
