import type { ReactNode } from 'react';
import type { FormAction } from '@/components/ui/forms/action-form';
import { SheetForm } from '@/components/ui/sheets/sheet-form';
import { FEATURES } from '@/lib/rollout/features';
import type { FeatureOverview } from '@/lib/rollout/overview';
import { countOf, listWords } from '@/lib/words';

interface Props {
  rollouts: FeatureOverview[];
  action: FormAction;
}

/** Nothing, once every feature is at everyone. */
export function OpenAllForm({ rollouts, action }: Props): ReactNode {
  const unopened = rollouts.filter(({ stage }) => stage !== 'everyone').map(({ feature }) => feature);
  if (unopened.length === 0) return null;

  const heldBack = new Set(
    rollouts.flatMap(({ named }) => named.filter(({ isLetIn }) => !isLetIn).map(({ id }) => id)),
  );

  return (
    <SheetForm
      label="Open all to everyone"
      variant="primary"
      size="small"
      title="Open every feature to everyone?"
      submit="Confirm"
      action={action}
    >
      <p className="text-sm">
        {`This opens ${listWords(unopened.map((feature) => FEATURES[feature].name.toLowerCase()))} to every doctor at once.`}
        {unopened.includes('emails') && ' Mail then starts to go out.'}
        {heldBack.size > 0 && ` ${countOf(heldBack.size, 'doctor stays', 'doctors stay')} held back by name.`}
      </p>
    </SheetForm>
  );
}
