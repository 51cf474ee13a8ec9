import type { ReactNode } from 'react';
import { FigureCell } from '@/components/ui/stacked-table';
import type { PayLine } from '@/lib/payroll/pay-line';
import { type PayHours, totalHours } from '@/lib/time-clock/hours/hours';
import { changeWords, minutesWords, signHours } from '../line-words';

export type LineWithHours = PayLine & { hours: PayHours };

export const FIGURE_COLUMNS = ['>Worked', '>Break', '>Paid'];

/** A correction's figures are differences, and so have a sign. */
export function LineFigures({ line }: { line: LineWithHours }): ReactNode {
  const { hours, late, breakMinutes } = line;
  const write = (figure: number): string => (late ? signHours(figure) : figure.toFixed(2));

  const rounded = late || line.entry?.deleted_at ? null : (line.entry?.rounded_minutes ?? null);

  return (
    <>
      <FigureCell label="Worked">
        {write(hours.worked)}
        {rounded !== null && (
          <FigureNote>
            When I Work
            <br />
            {`has ${write(totalHours([{ ...line, workedMinutes: rounded }]).worked)}`}
          </FigureNote>
        )}
      </FigureCell>

      <FigureCell label="Break">
        {breakMinutes !== 0 && (late ? changeWords(breakMinutes) : minutesWords(breakMinutes))}
        {breakMinutes > 0 && line.isBreakDeducted && <FigureNote>deducted</FigureNote>}
      </FigureCell>

      <FigureCell label="Paid">
        <span className="font-semibold">{write(hours.paid)}</span>
        {hours.overtime !== 0 && <FigureNote>{`${write(hours.overtime)} overtime`}</FigureNote>}
        {hours.double !== 0 && <FigureNote>{`${write(hours.double)} double`}</FigureNote>}
      </FigureCell>
    </>
  );
}

export function FigureNote({ children }: { children: ReactNode }): ReactNode {
  return <p className="text-muted text-xs">{children}</p>;
}
