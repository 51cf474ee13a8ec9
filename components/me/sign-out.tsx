'use client';

import type { ReactNode } from 'react';
import { useKept } from '@/components/clock/punches/use-kept';
import { ActionButton } from '@/components/ui/forms/action-button';
import type { FormAction } from '@/components/ui/forms/action-form';
import { SheetForm } from '@/components/ui/sheets/sheet-form';
import { countOf } from '@/lib/words';

export function SignOut({ personId, signOut }: { personId: number; signOut: FormAction }): ReactNode {
  const unsent = useKept(personId)?.punches.length ?? 0;

  if (unsent === 0) {
    return (
      <ActionButton action={signOut} size="large">
        Sign out
      </ActionButton>
    );
  }

  return (
    <SheetForm
      label="Sign out"
      size="large"
      title="You have unsent punches"
      submit="Sign out anyway"
      isDangerous
      action={signOut}
    >
      <p>
        {`${countOf(unsent, 'punch has', 'punches have')} not reached the office. `}
        If you sign out now, nothing is sent until you sign in on this phone again.
      </p>
    </SheetForm>
  );
}
