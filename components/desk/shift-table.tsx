import { CalendarDays } from 'lucide-react';
import type { ReactNode } from 'react';
import { EmptyState } from '@/components/ui/empty-state';
import { RowChoice } from '@/components/ui/row-choice';
import { AllRowsHeading, StackedTable } from '@/components/ui/stacked-table';
import { Cell } from '@/components/ui/table';
import { TextLink } from '@/components/ui/text-link';
import { writeShiftItem } from '@/lib/shifts/desk/item';
import type { DeskRow } from '@/lib/shifts/desk/list';
import { placeWords, shiftWords, whenWords } from '@/lib/shifts/details';
import type { Day } from '@/lib/time/days';
import { dayWords } from '@/lib/time/words';
import { countOf } from '@/lib/words';
import { DeskBadges } from './desk-badges';

const COLUMNS = ['Day', 'Status', 'Hours', 'Hospital', 'Doctor', 'Position'];

export function ShiftTable({
  rows,
  today,
  isReadOnly,
}: {
  rows: DeskRow[];
  today: Day;
  isReadOnly: boolean;
}): ReactNode {
  if (rows.length === 0) return <EmptyState icon={CalendarDays} title="No shift matches" />;

  const allRows = <AllRowsHeading key={rows.map(writeShiftItem).join()} form="bulk" />;

  return (
    <StackedTable label="Shifts" columns={isReadOnly ? COLUMNS : [allRows, ...COLUMNS]}>
      {rows.map((shift) => {
        const { hours, zone } = whenWords(shift);

        return (
          <tr key={shift.id} className="hover:bg-sunken/50 has-checked:bg-accent-soft/50">
            {!isReadOnly && (
              <Cell className="top-0 right-0 py-0 @max-4xl:absolute @4xl:w-0">
                {/* A shift that changes loses its tick, so that nobody acts on what they have not seen. */}
                <RowChoice
                  key={writeShiftItem(shift)}
                  label={shiftWords(shift)}
                  form="bulk"
                  name="shift"
                  value={writeShiftItem(shift)}
                />
              </Cell>
            )}
            <Cell>
              <TextLink href={`/admin/shifts/${shift.id}`}>{dayWords(shift.starts_on, today)}</TextLink>
            </Cell>
            <Cell className="@max-4xl:order-last @max-4xl:w-full">
              <DeskBadges shift={shift} />
            </Cell>
            <Cell className="whitespace-nowrap @max-4xl:mr-10">
              {hours} <span className="text-muted text-xs">{zone}</span>
            </Cell>
            <Cell className="wrap-anywhere @max-4xl:w-full @4xl:min-w-60">{placeWords(shift)}</Cell>
            <Cell className="wrap-anywhere @4xl:min-w-36">
              {shift.doctor ?? <span className="text-muted">{countOf(shift.places, 'opening')}</span>}
            </Cell>
            <Cell className="whitespace-nowrap text-muted">{shift.position}</Cell>
          </tr>
        );
      })}
    </StackedTable>
  );
}
