import type { ReactNode } from 'react';
import { Badge } from '@/components/ui/badge';
import { Card } from '@/components/ui/card';
import { ActionButton } from '@/components/ui/forms/action-button';
import type { FormAction } from '@/components/ui/forms/action-form';
import type { Tone } from '@/components/ui/tones';
import { agoWords } from '@/lib/time/words';
import type { Check } from '@/lib/wheniwork/check/check';
import type { Finding } from '@/lib/wheniwork/check/finding';
import { countOf } from '@/lib/words';

const VERDICTS: Record<Finding['verdict'], { word: string; tone: Tone }> = {
  ok: { word: 'Holds', tone: 'good' },
  note: { word: 'Note', tone: 'warning' },
  fail: { word: 'Fails', tone: 'danger' },
};

export function CheckCard({ check, run }: { check?: Check; run?: FormAction }): ReactNode {
  const findingsWith = (wanted: Finding['verdict']): Finding[] =>
    check?.findings.filter(({ verdict }) => verdict === wanted) ?? [];
  const held = findingsWith('ok');

  return (
    <Card
      title="API check"
      aside={
        check && (
          <Badge tone={check.has_passed ? 'good' : 'danger'}>{check.has_passed ? 'Passed' : 'Failed'}</Badge>
        )
      }
    >
      <p className="text-muted text-sm">
        {check
          ? `Run ${agoWords(check.ran_at, new Date())}, ${check.has_written ? 'with writes' : 'reading only'}. `
          : 'Does this account behave as Locum assumes? '}
        To try writes {check?.has_written ? 'again' : 'too'}, an operator runs{' '}
        <code className="text-ink">locum wiw check --write</code>.
      </p>

      <Findings findings={[...findingsWith('fail'), ...findingsWith('note')]} />
      {held.length > 0 && (
        <details>
          <summary className="w-fit py-1 font-medium text-sm">
            {countOf(held.length, 'assumption holds', 'assumptions hold')}
          </summary>
          <Findings findings={held} />
        </details>
      )}

      {run && <ActionButton action={run}>Check now</ActionButton>}
    </Card>
  );
}

function Findings({ findings }: { findings: Finding[] }): ReactNode {
  return (
    <ul className="divide-y divide-line text-sm empty:hidden">
      {findings.map(({ assumption, seen, verdict, meaning }) => (
        <li key={assumption} className="flex items-start justify-between gap-3 py-2">
          <div className="wrap-anywhere min-w-0">
            {assumption}
            <p className="text-muted text-xs">{`${seen.replace(/\.$/, '')}. ${meaning}`}</p>
          </div>
          <Badge tone={VERDICTS[verdict].tone}>{VERDICTS[verdict].word}</Badge>
        </li>
      ))}
    </ul>
  );
}
