'use client';

import { type ComponentProps, type ReactNode, useCallback, useEffect, useState } from 'react';
import type { Reply } from '@/components/ui/forms/action-form';
import { SheetForm } from '@/components/ui/sheets/sheet-form';
import { type Choice, ShiftsChoice } from './shifts-choice';

export interface Choices {
  closing?: Choice;
  zone?: Choice;
  /** The answers to earlier questions, by field. */
  agreed?: Record<string, string | undefined>;
}

export type HospitalReply = Reply | { problem: string; choices: Choices };

export type HospitalAction = (form: FormData) => Promise<HospitalReply>;

type Props = Omit<ComponentProps<typeof SheetForm>, 'action'> & { action: HospitalAction };

/** A sheet that gains a choice about coming shifts once a save turns out to close the hospital or change its zone. */
export function HospitalForm({ action, children, ...sheet }: Props): ReactNode {
  const [{ closing, zone, agreed = {} }, setChoices] = useState<Choices>({});
  const forget = useCallback(() => setChoices({}), []);

  async function save(form: FormData): Promise<Reply> {
    const reply = await action(form);
    if (reply && 'choices' in reply) setChoices((earlier) => ({ ...earlier, ...reply.choices }));

    return reply;
  }

  return (
    <SheetForm {...sheet} action={save}>
      {children}
      {closing && (
        <ShiftsChoice
          key={closing.stamp}
          name="closing"
          stampName="closing_stamp"
          tableLabel="Doctors with coming shifts"
          {...closing}
        />
      )}
      {zone && (
        <ShiftsChoice
          key={zone.stamp}
          name="keep"
          stampName="zone_stamp"
          tableLabel="Doctors whose times change"
          {...zone}
        />
      )}
      {Object.entries(agreed).map(([name, value]) => (
        <input key={name} type="hidden" name={name} value={value ?? ''} />
      ))}
      <WhenClosed run={forget} />
    </SheetForm>
  );
}

/** A sheet's content is mounted only while it is open. */
function WhenClosed({ run }: { run(): void }): null {
  useEffect(() => run, [run]);

  return null;
}
