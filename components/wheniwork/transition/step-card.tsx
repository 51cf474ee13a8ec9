import type { ReactNode } from 'react';
import type { FormAction } from '@/components/ui/action-form';
import { Badge } from '@/components/ui/badge';
import { Card } from '@/components/ui/card';
import { Checklist } from '@/components/ui/checklist';
import { Checkbox } from '@/components/ui/choice';
import { SheetForm } from '@/components/ui/sheet-form';
import { TextLink } from '@/components/ui/text-link';
import type { Mode } from '@/lib/company/mode';
import { MODES } from '@/lib/company/mode';
import type { Mention, ReturnPlan } from '@/lib/wheniwork/transition/go-back';
import type { Condition } from '@/lib/wheniwork/transition/readiness';
import { countOf } from '@/lib/words';

interface Props {
  title: string;
  to: Mode;
  conditions: Condition[];
  isForward?: boolean;
  /** For going back from standalone. */
  plan?: ReturnPlan;
  action: FormAction;
}

const WARNINGS: Record<Mode, string> = {
  mirror: 'Takes, punches and the shift desk will stop working in Locum.',
  coexist: 'What people do in Locum will change your When I Work account.',
  standalone:
    'Tell everyone to stop using When I Work first. Nothing that is done there afterwards will arrive here.',
};

export function StepCard({ title, to, conditions, isForward, plan, action }: Props): ReactNode {
  const isReady = conditions.every(({ isMet }) => isMet);

  return (
    <Card
      title={title}
      aside={
        isForward && <Badge tone={isReady ? 'good' : 'warning'}>{isReady ? 'Ready' : 'Not ready'}</Badge>
      }
    >
      {conditions.length > 0 && <Checklist items={conditions} />}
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
        {!isReady && <Checkbox label="Go ahead although it is not ready" name="force" required />}
      </SheetForm>
    </Card>
  );
}

function ReturnPreview({ plan: { shifts, entries, sent, stuck, undone } }: { plan: ReturnPlan }): ReactNode {
  return (
    <>
      <p className="text-sm">{`${countOf(shifts, 'shift')} and ${countOf(entries, 'time entry', 'time entries')} would be sent to When I Work before any scan runs.`}</p>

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

function Mentions({ mentions }: { mentions: Mention[] }): ReactNode {
  return (
    <ul className="divide-y divide-line text-sm">
      {mentions.map(({ subject, href, remark }) => (
        <li key={href ?? subject + remark} className="wrap-anywhere py-2">
          {href ? <TextLink href={href}>{subject}</TextLink> : subject}
          <p className="text-muted text-xs">{remark}</p>
        </li>
      ))}
    </ul>
  );
}
