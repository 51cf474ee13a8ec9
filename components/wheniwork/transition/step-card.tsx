import type { ReactNode } from 'react';
import { Badge } from '@/components/ui/badge';
import { Card } from '@/components/ui/card';
import { Checklist } from '@/components/ui/checklist';
import { Checkbox } from '@/components/ui/choice';
import type { FormAction } from '@/components/ui/forms/action-form';
import { Notice } from '@/components/ui/notice';
import { SheetForm } from '@/components/ui/sheets/sheet-form';
import type { Mode } from '@/lib/company/mode';
import { MODES } from '@/lib/company/mode';
import type { ReturnPlan } from '@/lib/wheniwork/transition/go-back';
import type { CutoverPlan } from '@/lib/wheniwork/transition/preview-cutover';
import type { Condition } from '@/lib/wheniwork/transition/readiness';
import { sendableWords } from '@/lib/wheniwork/transition/return-words';
import { CutoverPreview } from './cutover-preview';
import { Mentions } from './mentions';

interface Props {
  title: string;
  to: Mode;
  conditions: Condition[];
  isForward?: boolean;
  /** For going back from standalone. */
  plan?: ReturnPlan;
  /** For going to standalone. */
  cutover?: CutoverPlan;
  action: FormAction;
}

const WARNINGS: Record<Mode, string> = {
  mirror: 'Takes, punches and the shift desk will stop working in Locum.',
  coexist: 'What people do in Locum will change your When I Work account.',
  standalone:
    'Tell everyone to stop using When I Work first. Nothing that is done there afterwards will arrive here.',
};

export function StepCard({ title, to, conditions, isForward, plan, cutover, action }: Props): ReactNode {
  const isReady = conditions.every(({ isMet }) => isMet);

  return (
    <Card
      title={title}
      aside={
        isForward && <Badge tone={isReady ? 'good' : 'warning'}>{isReady ? 'Ready' : 'Not ready'}</Badge>
      }
    >
      {conditions.length > 0 && <Checklist items={conditions} />}
      {cutover && <CutoverPreview plan={cutover} />}
      {plan && <ReturnPreview plan={plan} />}

      <SheetForm
        label={`${isForward ? 'Go' : 'Go back'} to ${to}`}
        variant={isForward && isReady ? 'primary' : 'secondary'}
        size="small"
        className="self-start"
        title={`Go to ${to}?`}
        submit="Change the mode"
        isDangerous={!isReady}
        action={action}
        values={{ mode: to }}
      >
        <p>{`${MODES[to]}. ${WARNINGS[to]}`}</p>
        {cutover?.warnings.map((warning) => (
          <Notice key={warning} tone="warning">
            {warning}
          </Notice>
        ))}
        {!isReady && <Checkbox label="Go ahead although it is not ready" name="force" required />}
      </SheetForm>
    </Card>
  );
}

function ReturnPreview({ plan }: { plan: ReturnPlan }): ReactNode {
  const { sent, stuck, undone } = plan;

  return (
    <>
      <p className="text-sm">{`${sendableWords(plan)} would be sent to When I Work before any scan runs.`}</p>

      {sent.length > 0 && (
        <details>
          <summary className="w-fit py-1 font-medium text-sm">What would be sent</summary>
          <Mentions mentions={sent} />
        </details>
      )}

      {stuck.length > 0 && (
        <section>
          <h3 className="font-medium text-sm text-warning">What When I Work cannot take</h3>
          <Mentions mentions={stuck} />
        </section>
      )}

      {undone.length > 0 && (
        <section>
          <h3 className="font-medium text-sm text-warning">
            What would be undone, unless you make the same change there
          </h3>
          <Mentions mentions={undone} />
        </section>
      )}
    </>
  );
}
