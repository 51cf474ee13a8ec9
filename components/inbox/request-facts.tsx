import { CircleAlert, CircleX, Heart, type LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { classes } from '@/components/ui/classes';
import { TextLink } from '@/components/ui/text-link';
import { listAsked } from '@/lib/doctor-requests/request';
import type { Absence, Fit } from '@/lib/doctor-requests/views/evidence';
import type { InboxRow } from '@/lib/doctor-requests/views/inbox';
import { placeWords, type ShiftDetails, shiftWords, whenWords } from '@/lib/shifts/details';
import { lengthOf, MINUTE } from '@/lib/time/spans';
import { lengthWords } from '@/lib/time/words';
import { countOf, milesWords } from '@/lib/words';
import { BookedShifts } from './booked-shifts';

const MOST_NAMED = 6;

/** All that the decision needs. */
export function RequestFacts({ row, shownShiftId }: { row: InboxRow; shownShiftId?: number }): ReactNode {
  const { request, shift, colleagueShift, fits, booked, othersOff, waitsFor } = row;
  const shifts = [shift, colleagueShift].filter((one) => one !== undefined);

  return (
    <div className="flex min-w-0 flex-col gap-1.5">
      {!shift && (
        <p>
          <b className="font-semibold">{row.subject}</b>
          {request.time_off_type && <span className="text-muted">{` · ${request.time_off_type}`}</span>}
        </p>
      )}

      {shifts.map((one) => (
        <div key={one.id} className="flex flex-col gap-0.5 empty:hidden">
          {one.id !== shownShiftId && <ShiftLine shift={one} />}
          {fits
            .filter((fit) => fit.shift === one)
            .map((fit) => (
              <FitLines key={fit.to.id} fit={fit} isNamed={request.kind !== 'bid'} />
            ))}
        </div>
      ))}

      {row.hasShiftChanged && (
        <Remark icon={CircleAlert} className="text-warning">
          The shift has changed since they asked for it.
        </Remark>
      )}
      {shift && request.kind !== 'bid' && <p className="text-muted">{answerWords(row)}</p>}
      {request.note && (
        <blockquote className="whitespace-pre-line border-line border-l-2 pl-3">{request.note}</blockquote>
      )}

      {!shift && booked.length === 0 && <p className="text-muted">They have no shift in that time.</p>}
      {booked.length > 0 &&
        (waitsFor === 'office' ? (
          <BookedShifts shifts={booked.map((one) => ({ id: one.id, words: shiftWords(one) }))} />
        ) : (
          <p className="text-warning">{`Booked in that time: ${booked.map(shiftWords).join('; ')}.`}</p>
        ))}

      {(othersOff.length > 0 || !shift) && <p className="text-muted">{absenceWords(othersOff)}</p>}

      {row.isImported && request.kind === 'bid' && waitsFor === 'office' && (
        <p className="text-muted text-xs">Declining it here does not remove it in When I Work.</p>
      )}
    </div>
  );
}

function ShiftLine({ shift }: { shift: ShiftDetails }): ReactNode {
  const { day, hours, zone } = whenWords(shift);
  const places = shift.places > 1 && countOf(shift.places, 'opening');

  return (
    <p>
      <TextLink href={`/admin/shifts/${shift.id}`} className="font-semibold text-ink!">
        {`${day}, ${hours} ${zone}`}
      </TextLink>
      {` at ${placeWords(shift)}`}
      <span className="text-muted">{[shift.position, places].map((fact) => fact && ` · ${fact}`)}</span>
    </p>
  );
}

function FitLines({ fit, isNamed }: { fit: Fit; isNamed: boolean }): ReactNode {
  const { shift, to, miles, weekMinutes, findings, preference } = fit;
  const week = weekMinutes * MINUTE;

  const facts = [
    miles === null ? 'Distance not known' : `${milesWords(miles)} from home`,
    `${lengthWords(week + lengthOf(shift))} that week with this shift, ${week > 0 ? lengthWords(week) : 'none'} without`,
  ];

  return (
    <>
      <p>
        {isNamed && (
          <>
            To <TextLink href={`/admin/people/${to.id}`}>{to.name}</TextLink>
            {' · '}
          </>
        )}
        {facts.join(' · ')}
      </p>

      {findings.map(({ rule, severity, sentence }) =>
        severity === 'bar' ? (
          <Remark key={rule} icon={CircleX} className="text-danger">{`Not allowed: ${sentence}`}</Remark>
        ) : (
          <Remark key={rule} icon={CircleAlert} className="text-warning">
            {sentence}
          </Remark>
        ),
      )}
      {preference && (
        <Remark icon={Heart} className="text-accent">
          {preference}
        </Remark>
      )}
    </>
  );
}

interface RemarkProps {
  icon: LucideIcon;
  className: string;
  children: string;
}

function Remark({ icon: Icon, className, children }: RemarkProps): ReactNode {
  return (
    <p className={classes('flex gap-1.5', className)}>
      <Icon aria-hidden className="mt-0.5 size-4 shrink-0" />
      {children}
    </p>
  );
}

/** How an offer or a swap stands with the colleagues. */
function answerWords({ request, colleague, waitsFor }: InboxRow): string {
  if (colleague && request.accepted_at) return `${colleague.name} has said yes.`;
  if (colleague)
    return waitsFor === 'elsewhere' ? `Put to ${colleague.name}.` : `Waiting for ${colleague.name}.`;
  if (request.kind === 'swap') return 'When I Work did not say who was asked, or for which shift.';

  return request.offered_to
    ? `Offered to ${countOf(listAsked(request).length, 'chosen colleague')}.`
    : 'Offered to everyone who could work it.';
}

function absenceWords(absences: Absence[]): string {
  if (absences.length === 0) return 'Nobody else in their regions is off then.';

  const named = absences
    .slice(0, MOST_NAMED)
    .map(({ name, days, isPending }) => `${name} (${isPending ? 'asked for ' : ''}${days})`);
  const rest = absences.length > MOST_NAMED ? `, and ${absences.length - MOST_NAMED} more` : '';

  return `Also off: ${named.join(', ')}${rest}.`;
}
