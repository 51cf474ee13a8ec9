'use client';

import { ChevronRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { CARD } from '@/components/ui/card';
import { classes } from '@/components/ui/classes';
import type { ShiftInWords } from '@/lib/doctor-requests/views/own-request';
import type { SwapChoice } from '@/lib/doctor-requests/views/swap-choices';
import { type ConfirmAction, useConfirmation } from '../confirmations';
import { NoteField } from '../note-field';
import { Section } from '../section';
import { ShiftLines } from '../shift-lines';

interface Props {
  own: ShiftInWords;
  /** All on one day. */
  choices: SwapChoice[];
  propose: ConfirmAction;
}

export function SwapChoices({ own, choices, propose }: Props): ReactNode {
  const ask = useConfirmation();

  const choose = ({ shift, colleague, terms }: SwapChoice): void =>
    ask({
      title: `Swap with ${colleague}?`,
      action: propose,
      values: { shift: own.id, wanted: shift.id, terms },
      children: (
        <>
          <ShiftLines gives={own} gets={shift} />
          <NoteField readers={`${colleague} and the office`} />
          <p className="text-sm">Your shift stays yours until the swap is final.</p>
        </>
      ),
    });

  return (
    <Section title={choices[0]?.shift.when.day ?? ''}>
      <ul className={classes(CARD, 'divide-y divide-line overflow-hidden')}>
        {choices.map((choice) => (
          <li key={choice.shift.id}>
            <button
              type="button"
              onClick={() => choose(choice)}
              className="flex w-full items-center gap-2 px-4 py-3 text-left -outline-offset-2 hover:bg-sunken active:bg-sunken"
            >
              <ChoiceText {...choice} />
              <ChevronRight aria-hidden className="size-5 shrink-0 text-muted" />
            </button>
          </li>
        ))}
      </ul>
    </Section>
  );
}

function ChoiceText({ shift: { when, hospital, town, position }, colleague }: SwapChoice): ReactNode {
  return (
    <span className="wrap-anywhere flex min-w-0 flex-1 flex-col">
      <span>
        <span className="font-semibold">{when.hours}</span>
        <span className="text-muted text-sm">{` ${when.zone} · ${when.length}`}</span>
      </span>
      <span className="font-medium text-sm">{hospital}</span>
      <span className="text-muted text-sm">{[position, town].filter(Boolean).join(' · ')}</span>
      <span className="mt-1 font-medium text-info text-sm">{colleague}</span>
    </span>
  );
}
