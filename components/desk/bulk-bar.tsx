'use client';

import type { ReactNode } from 'react';
import { useState } from 'react';
import { Select } from '@/components/ui/field';
import type { FormAction } from '@/components/ui/forms/action-form';
import { ActionForm } from '@/components/ui/forms/action-form';
import { SubmitButton } from '@/components/ui/forms/submit-button';
import { Options, toChoices } from '@/components/ui/options';
import type { CommandName } from '@/lib/shifts/desk/commands';
import { COMMAND_WORDS, CommandFields } from './command-fields';

const NAMES = Object.keys(COMMAND_WORDS) as CommandName[];

interface Props {
  action: FormAction;
  /** The command that is chosen at first. */
  usual: CommandName;
  /** Without any it shows only its last reply, since that command may be what emptied the table. */
  hasRows: boolean;
}

/** Runs one command on the rows that are ticked in the table below it. */
export function BulkBar({ action, usual, hasRows }: Props): ReactNode {
  const [command, setCommand] = useState(usual);

  return (
    <ActionForm
      id="bulk"
      action={action}
      onDone={() => setCommand(usual)}
      className="grid grid-pairs items-end gap-2 sm:grid-cols-[repeat(auto-fill,11rem)] [&_label]:text-muted [&_label]:text-xs"
    >
      {hasRows && (
        <>
          <Select
            label="With the ticked shifts"
            name="command"
            defaultValue={usual}
            onChange={({ target }) => setCommand(NAMES[target.selectedIndex] ?? command)}
          >
            <Options of={toChoices(COMMAND_WORDS)} />
          </Select>
          <CommandFields command={command} />
          <SubmitButton
            variant={command === 'cancel' ? 'danger' : 'secondary'}
            size="small"
            className="min-h-10 justify-self-start has-[~[data-question]]:hidden"
          >
            {COMMAND_WORDS[command]}
          </SubmitButton>
        </>
      )}
    </ActionForm>
  );
}
