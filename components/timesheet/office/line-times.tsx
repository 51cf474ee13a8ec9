import type { ReactNode } from 'react';
import { namePeriod } from '@/components/payroll/period-words';
import type { Named } from '@/lib/company/choices';
import type { PayLine } from '@/lib/payroll/pay-line';
import { whenWords } from '@/lib/shifts/details';
import type { Day } from '@/lib/time/days';
import type { Line } from '@/lib/time-clock/timesheet';
import {
  approvedWords,
  clockedWords,
  findWaiting,
  isDeletedAsApproved,
  minutesWords,
  proposedWords,
  recordedWords,
} from '../line-words';

interface Props {
  line: PayLine;
  today: Day;
  doctors: Named[];
}

/** What is on record, over whatever it is to be compared with. */
export function LineTimes({ line, today, doctors }: Props): ReactNode {
  const { entry, shift, late } = line;
  const { hours, clockChange } = clockedWords(line);
  const scheduled = shift && whenWords(shift);

  const approved = describeEarlierApproval(line, doctors);
  const isRepeat = isDeletedAsApproved(line) && approved === approvedWords(line);
  const request = findWaiting(line);
  const proposed = request && proposedWords(line, request);

  return (
    <>
      {entry?.deleted_at || late?.isRemoved ? (
        <p>
          {entry?.deleted_at ? 'Deleted: ' : 'Removed: '}
          <s>{hours}</s>
        </p>
      ) : (
        <p>{approved || proposed ? recordedWords(line) : hours}</p>
      )}

      <div className="wrap-anywhere flex flex-col gap-0.5 text-muted text-xs">
        {approved && !isRepeat && <p className="font-medium text-danger">{`Was approved: ${approved}`}</p>}
        {proposed && <p className="font-medium text-info">{`Asks for: ${proposed}`}</p>}
        {request && <p className="text-ink">{`“${request.reason}”`}</p>}
        {late && (
          <p>
            {`Corrects ${namePeriod(late, today)}, which paid `}
            <span className="whitespace-nowrap">{minutesWords(late.paidMinutes)}</span>
          </p>
        )}
        {late?.isRemoved && !entry?.deleted_at && (
          <p>It has been deleted, or moved to another period or doctor.</p>
        )}
        {scheduled && !late && <p>{`Shift: ${scheduled.hours}, ${scheduled.length}`}</p>}
        {clockChange && <p>{clockChange}</p>}
      </div>
    </>
  );
}

/** "8 am to 4 pm, 30 min break", and whose time it was if it has gone to another doctor since. */
export function describeEarlierApproval(line: Line, doctors: Named[]): string | undefined {
  const times = approvedWords(line);
  const doctorId = line.entry?.earlier_approval?.doctor_id;
  if (!times || doctorId === line.doctorId) return times;

  return `${times}, for ${doctors.find(({ id }) => id === doctorId)?.name ?? 'another doctor'}`;
}
