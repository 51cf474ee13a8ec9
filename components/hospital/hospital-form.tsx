'use client';

import { type ComponentProps, type ReactNode, useCallback, useEffect, useState } from 'react';
import type { Reply } from '@/components/ui/action-form';
import { SheetForm } from '@/components/ui/sheet-form';
import { ZoneChoice, type ZoneChoiceProps } from './zone-choice';

export type HospitalReply = Reply | { problem: string; zoneChoice: ZoneChoiceProps };

export type HospitalAction = (form: FormData) => Promise<HospitalReply>;

type Props = Omit<ComponentProps<typeof SheetForm>, 'action'> & { action: HospitalAction };

/** A sheet that gains the choice about coming shifts once a save turns out to change the zone. */
export function HospitalForm({ action, children, ...sheet }: Props): ReactNode {
  const [choice, setChoice] = useState<ZoneChoiceProps>();
  const forget = useCallback(() => setChoice(undefined), []);

  async function save(form: FormData): Promise<Reply> {
    const reply = await action(form);
    if (reply && 'zoneChoice' in reply) setChoice(reply.zoneChoice);

    return reply;
  }

  return (
    <SheetForm {...sheet} action={save}>
      {children}
      {choice && <ZoneChoice key={choice.values.zone_stamp} {...choice} />}
      <WhenClosed run={forget} />
    </SheetForm>
  );
}

/** A sheet's content is mounted only while it is open. */
function WhenClosed({ run }: { run(): void }): null {
  useEffect(() => run, [run]);

  return null;
}
