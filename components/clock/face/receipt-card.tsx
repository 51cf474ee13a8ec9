import type { ReactNode } from 'react';
import { Badge } from '@/components/ui/badge';
import { CARD } from '@/components/ui/card';
import { classes } from '@/components/ui/classes';
import { TextLink } from '@/components/ui/text-link';
import type { Receipt } from '@/lib/time-clock/punches/receipt';
import { clockTimeWords, minutesWords } from '../words';
import { BreakList } from './break-list';

export function ReceiptCard({ receipt }: { receipt: Receipt & { isOnPhone: boolean } }): ReactNode {
  const { place, when, zone, startedAt, endedAt, breaks, paidMinutes, isOnPhone } = receipt;
  const timed = breaks.filter(({ start }) => start);

  return (
    <section aria-label="Receipt" className={classes(CARD, 'flex flex-col gap-3 p-4 sm:p-5')}>
      <div className="flex flex-wrap gap-2">
        <Badge>Not on the clock</Badge>
        {isOnPhone && <Badge tone="warning">Saved on your phone</Badge>}
      </div>

      <div className="wrap-anywhere">
        <h2 className="line-clamp-3 font-semibold text-lg">{place}</h2>
        <p className="text-muted text-sm">{when}</p>
      </div>

      <dl className="grid grid-cols-[auto_1fr] items-baseline gap-y-2 border-line border-t pt-3">
        <Row label="In" value={clockTimeWords(startedAt, zone)} />
        <Row label="Out" value={clockTimeWords(endedAt, zone, startedAt)} />
        <Row label="Breaks" value={describeBreaks(receipt)} />
        {timed.length > 0 && (
          <dd className="col-span-2 border-line border-l-2 pl-3">
            <BreakList breaks={timed} zone={zone} />
          </dd>
        )}

        <dt className="mt-1 self-stretch content-center border-line border-t pt-3 font-semibold">
          Total paid
        </dt>
        <dd className="mt-1 self-stretch border-line border-t pt-3 text-right font-semibold text-3xl text-accent tabular-nums tracking-tight">
          {minutesWords(paidMinutes)}
        </dd>
      </dl>

      {isOnPhone && <p className="text-muted text-sm">The total may change once this is sent.</p>}

      <TextLink href="/schedule/timesheet" className="-my-2 flex min-h-11 items-center self-start text-sm">
        See your timesheet
      </TextLink>
    </section>
  );
}

function Row({ label, value }: { label: string; value: string }): ReactNode {
  return (
    <>
      <dt className="text-muted">{label}</dt>
      <dd className="text-right font-medium tabular-nums">{value}</dd>
    </>
  );
}

function describeBreaks({ breaks, breakMinutes, isBreakDeducted }: Receipt): string {
  if (isBreakDeducted) return `${minutesWords(breakMinutes)} unpaid, as scheduled`;

  return breaks.length > 0 ? `${minutesWords(breakMinutes)} unpaid` : 'None';
}
