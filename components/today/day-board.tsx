import type { ReactNode } from 'react';
import type { FormAction } from '@/components/ui/forms/action-form';
import { TextLink } from '@/components/ui/text-link';
import type { OfficeDay } from '@/lib/office/day';
import { AHEAD_HOURS } from '@/lib/office/day-shifts';
import { withQuery } from '@/lib/requests/with-query';
import { agoWords } from '@/lib/time/words';
import { BookedRow } from './booked-row';
import { ClockRow } from './clock-row';
import { DayList, type DayView } from './day-list';
import { UnfilledRow } from './unfilled-row';

interface Props {
  day: OfficeDay;
  now: Date;
  view: DayView;
  lateAfterMinutes: number;
  /** How far the other app's clock-ins have been read, if there is one. */
  knownUntil?: Date;
  command?: FormAction;
  /** More that needs doing. */
  children?: ReactNode;
}

/** What needs doing on the left, and what is going well on the right. */
export function DayBoard({
  day,
  now,
  view,
  lateAfterMinutes,
  knownUntil,
  command,
  children,
}: Props): ReactNode {
  const { search } = view;
  const isSearching = search !== '';
  const none = (words: string): string => (isSearching ? 'Nothing here matches.' : words);
  const shared = { now, command };

  return (
    <div className="grid items-start gap-4 lg:grid-cols-2">
      <div className="flex min-w-0 flex-col gap-4">
        <DayList
          title="Late or not clocked in"
          name="missing"
          items={day.missing}
          view={view}
          tone="danger"
          none={none('Everybody who should be there has clocked in.')}
          footnote={
            knownUntil &&
            day.missing.page.total > 0 &&
            `Clock-ins made in When I Work were last read ${agoWords(knownUntil, now)}.`
          }
        >
          {(shift) => (
            <BookedRow key={shift.id} {...shared} shift={shift} lateAfterMinutes={lateAfterMinutes} />
          )}
        </DayList>

        <DayList
          title={`Unfilled in the next ${AHEAD_HOURS} hours`}
          name="unfilled"
          items={day.unfilled}
          view={view}
          tone="warning"
          none={none('Every shift has a doctor.')}
        >
          {(shift) => <UnfilledRow key={shift.id} {...shared} shift={shift} />}
        </DayList>

        {children}
      </div>

      <div className="flex min-w-0 flex-col gap-4">
        <DayList
          title="On shift now"
          name="onTheClock"
          items={day.onTheClock}
          view={view}
          tone="good"
          none={none('Nobody is clocked in.')}
        >
          {(entry) => <ClockRow key={entry.id} entry={entry} now={now} />}
        </DayList>

        <DayList
          title="Coming up"
          name="coming"
          items={day.coming}
          view={view}
          none={
            isSearching
              ? 'Nothing matches in the next two weeks.'
              : `Nobody is booked in the next ${AHEAD_HOURS} hours.`
          }
          footnote={
            isSearching && (
              <TextLink href={withQuery('/admin/people', { q: search })}>Look in People</TextLink>
            )
          }
        >
          {(shift) => (
            <BookedRow key={shift.id} {...shared} shift={shift} lateAfterMinutes={lateAfterMinutes} />
          )}
        </DayList>
      </div>
    </div>
  );
}
