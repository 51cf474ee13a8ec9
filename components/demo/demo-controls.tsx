import type { ReactNode } from 'react';
import { ActionButton } from '@/components/ui/forms/action-button';
import type { FormAction } from '@/components/ui/forms/action-form';

export interface DemoControlsProps {
  isWiwDown: boolean;
  rivalTakes: FormAction;
  setWiwDown: FormAction;
}

export function DemoControls({ isWiwDown, rivalTakes, setWiwDown }: DemoControlsProps): ReactNode {
  return (
    <>
      <ActionButton action={rivalTakes} className="w-full">
        Another doctor takes a shift
      </ActionButton>
      <ActionButton action={setWiwDown} values={{ down: isWiwDown ? '' : 'yes' }} className="w-full">
        {isWiwDown ? 'Bring it back up' : 'Take it down'}
      </ActionButton>
    </>
  );
}
