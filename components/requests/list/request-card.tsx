import type { ReactNode } from 'react';
import { CARD } from '@/components/ui/card';
import { classes } from '@/components/ui/classes';
import { Notice } from '@/components/ui/notice';
import type { OwnRequest } from '@/lib/doctor-requests/views/own-request';
import { ShiftLines } from '../shift-lines';
import { type Answering, RequestButtons } from './request-buttons';
import { Note, RequestHeading } from './request-parts';

interface Props extends Answering {
  request: OwnRequest;
  /** The shift whose page it is on, which need not be told again. */
  onShiftId?: number;
}

export function RequestCard({ request, onShiftId, ...answering }: Props): ReactNode {
  const { gives, gets, bar, isElsewhere, isTheirs, can } = request;
  const isUnanswered = can.accept || (isElsewhere && !isTheirs && !request.hasAccepted);
  const hasShifts = Boolean(gives || gets);
  const showsShifts = hasShifts && (onShiftId === undefined || (gives && gets));

  return (
    <article className={classes(CARD, 'flex flex-col gap-3 p-4 sm:p-5')}>
      <RequestHeading request={request} />

      {!hasShifts && <p className="rounded-control bg-sunken p-3 font-semibold">{request.subject}</p>}
      {showsShifts && <ShiftLines gives={gives} gets={gets} links={{ exceptId: onShiftId }} />}

      <Note by={isTheirs ? 'Your note' : 'Their note'}>{request.note}</Note>
      {!isUnanswered && (
        <p role="status" className="wrap-anywhere text-sm">
          {request.standing}
        </p>
      )}
      <Note by="From the office">{request.answer}</Note>

      {bar && <Notice tone="warning">{bar}</Notice>}
      {isElsewhere && (
        <p className="text-muted text-sm">
          {`This was asked in When I Work. ${isTheirs ? (can.withdraw ? 'Change' : 'Change or withdraw') : 'Answer'} it there.`}
        </p>
      )}

      <RequestButtons request={request} {...answering} />
    </article>
  );
}
