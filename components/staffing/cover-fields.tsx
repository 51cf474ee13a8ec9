import { type ReactNode, useState } from 'react';
import { Input } from '@/components/ui/field';
import { SubmitButton } from '@/components/ui/forms/submit-button';
import type { ListedDoctor } from '@/lib/staffing/shortlist';
import { countOf } from '@/lib/words';
import { DoctorList, type ListProps } from './doctor-list';

export function CoverFields(props: ListProps): ReactNode {
  const { shift, fit = { reached: 0, unreached: 0 } } = props.list;
  const [ticked, setTicked] = useState<number[]>([]);

  const toggle = (id: number): void =>
    setTicked(ticked.includes(id) ? ticked.filter((other) => other !== id) : [...ticked, id]);

  const consequences = [
    shift.doctor ? `${shift.doctor} comes off it, and is told.` : undefined,
    `The first to take it has it${shift.hasStarted ? ', although it has started' : ''}.`,
    shift.isByRequest && 'It will no longer be by request.',
    ticked.length === 0 && fit.unreached > 0 && `${fit.unreached} who fit will need a call.`,
  ];

  return (
    <>
      <input type="hidden" name="ask" value={ticked.length > 0 ? 'chosen' : 'all'} />
      {ticked.map((id) => (
        <input key={id} type="hidden" name="doctor" value={id} />
      ))}

      {/* A reason that was typed for one doctor must not take off another, who has the shift by now. */}
      {shift.doctor && (
        <Input
          key={shift.doctor}
          label={`Why is ${shift.doctor} off?`}
          name="reason"
          placeholder="Sick. Only the office sees this"
          maxLength={500}
          required
          autoFocus
        />
      )}

      {shift.alsoBooked.length > 0 && (
        <p className="text-muted text-xs">{`Still booked: ${shift.alsoBooked.join('; ')}.`}</p>
      )}

      <DoctorList
        {...props}
        noteFor={explainAsking}
        renderChoice={({ id, canTake, isAsked }) => (
          <input
            type="checkbox"
            disabled={!canTake || isAsked}
            checked={isAsked || ticked.includes(id)}
            onChange={() => toggle(id)}
            className="size-5 shrink-0 pointer-coarse:mt-1"
          />
        )}
      />

      <p className="text-muted text-xs">{consequences.filter(Boolean).join(' ')}</p>
      <SubmitButton size="large">
        {submitWords(ticked.length, fit.reached, shift.doctor !== null)}
      </SubmitButton>
    </>
  );
}

function explainAsking({ canTake, isAsked, isReached }: ListedDoctor): string | undefined {
  if (isAsked) return 'Already asked.';
  if (!canTake) return 'Only the office can give it to them, with Assign.';

  return isReached ? undefined : 'Gets no mail from Locum, so needs a call.';
}

function submitWords(ticked: number, fit: number, isCallOff: boolean): string {
  if (ticked === 0 && fit === 0) return isCallOff ? 'Reopen it' : 'Keep it open';

  const whom = ticked > 0 ? countOf(ticked, 'doctor') : everyoneWords(fit);

  return `${isCallOff ? 'Reopen and ask' : 'Ask'} ${whom}`;
}

function everyoneWords(fit: number): string {
  if (fit === 1) return 'the one who fits';

  return fit === 2 ? 'both who fit' : `all ${fit.toLocaleString('en-US')} who fit`;
}
