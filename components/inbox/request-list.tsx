import type { ReactNode } from 'react';
import { CARD } from '@/components/ui/card';
import { classes } from '@/components/ui/classes';
import { RowChoice } from '@/components/ui/row-choice';
import type { InboxRow } from '@/lib/doctor-requests/views/inbox';
import { requestWords } from '@/lib/office/request-words';
import { BULK_FORM } from './bulk-decision';
import { DecisionForm } from './decisions';
import { RequestAnswer } from './request-answer';
import { RequestFacts } from './request-facts';
import { RequestHeading } from './request-heading';

interface Props {
  label: string;
  rows: InboxRow[];
  now: Date;
  hasTicks?: boolean;
  /** The shift whose page this is, which the rows need not repeat. */
  shownShiftId?: number;
}

/** A card for each request, inside `Decisions`. The bids on one shift share theirs. */
export function RequestList({ label, rows, now, hasTicks, shownShiftId }: Props): ReactNode {
  return (
    <ul aria-label={label} className="@container flex flex-col gap-3 **:scroll-mb-48">
      {rows.map((row, place) => {
        const item = `${row.request.id}:${row.stamp}`;

        return (
          <li
            key={row.request.id}
            className={classes(
              CARD,
              'wrap-anywhere flex flex-col gap-2 p-3 text-sm has-[[name=request]:checked]:bg-accent-soft/40',
              areRivals(row, rows[place - 1]) && '-mt-3 rounded-t-none border-t-0',
              areRivals(row, rows[place + 1]) && 'rounded-b-none',
            )}
          >
            <div className="flex items-start gap-2">
              {/* A request that changes loses its tick, so that nobody answers what they have not seen. */}
              {hasTicks && (
                <div className="pointer-coarse:-my-2.5 pointer-coarse:-mr-2 pointer-coarse:-ml-3">
                  <RowChoice
                    key={item}
                    label={requestWords(row)}
                    form={BULK_FORM}
                    name="request"
                    value={item}
                  />
                </div>
              )}
              <RequestHeading row={row} now={now} />
            </div>

            <DecisionForm
              values={{ request: item }}
              className={classes(
                'grid gap-x-6 gap-y-3 @3xl:grid-cols-[minmax(0,1fr)_18rem]',
                hasTicks && '@3xl:pl-8',
              )}
            >
              <RequestFacts row={row} shownShiftId={shownShiftId} />
              <RequestAnswer row={row} />
            </DecisionForm>
          </li>
        );
      })}
    </ul>
  );
}

function areRivals({ request }: InboxRow, other?: InboxRow): boolean {
  return (
    request.kind === 'bid' && other?.request.kind === 'bid' && other.request.shift_id === request.shift_id
  );
}
