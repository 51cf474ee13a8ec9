import type { PayLine } from '@/lib/payroll/pay-line';
import { type Minutes, totalMinutes } from '@/lib/time-clock/hours/hours';
import { minutesWords, overtimeWords } from '../line-words';

export interface Point {
  kind: 'takenBack' | 'approved' | 'waiting' | 'added' | 'overtime' | 'breaks' | 'closed';
  text: string;
}

/** What a doctor's total is made of. Gains and losses are told apart, so that no figure here is negative. */
export function listPoints(lines: PayLine[], isClosed: boolean): Point[] {
  const added = sumOneWay(
    lines.filter((line) => line.late),
    1,
  ).paidMinutes;
  const overtime = overtimeWords(sumOneWay(lines, 1));
  const lostOvertime = overtimeWords(sumOneWay(lines, -1), (minutes) => `${minutesWords(minutes)} less`);
  const { breakMinutes } = totalMinutes(lines.filter((line) => !line.late));

  const points: (Point | false | undefined)[] = [
    describeTakenBack(lines),
    describeApproval(lines, isClosed),
    added > 0 && { kind: 'added', text: `Includes ${minutesWords(added)} more for earlier periods` },
    overtime !== '' && { kind: 'overtime', text: `Includes ${overtime}` },
    lostOvertime !== '' && {
      kind: 'takenBack',
      text: `Earlier periods now have ${lostOvertime} than was paid. That is corrected here.`,
    },
    breakMinutes > 0 && { kind: 'breaks', text: `After ${minutesWords(breakMinutes)} of unpaid breaks` },
    isClosed && { kind: 'closed', text: 'Closed for payroll. A change now goes into a later period.' },
  ];

  return points.flatMap((point) => point || []);
}

function describeTakenBack(lines: PayLine[]): Point | undefined {
  const { paidMinutes } = sumOneWay(lines, -1);
  if (paidMinutes === 0) return undefined;

  const fact = `${minutesWords(paidMinutes)} that you were paid in an earlier period is taken back here.`;
  const isBelowZero = totalMinutes(lines).paidMinutes < 0;

  return { kind: 'takenBack', text: isBelowZero ? `${fact} That is why the total is below zero.` : fact };
}

function describeApproval(lines: PayLine[], isClosed: boolean): Point | undefined {
  const approved = sumOneWay(
    lines.filter(({ entry }) => entry?.approved_at),
    1,
  ).paidMinutes;
  const waiting = sumOneWay(lines, 1).paidMinutes - approved;

  if (waiting > 0 && isClosed)
    return { kind: 'waiting', text: `${minutesWords(waiting)} went to payroll without approval` };
  if (waiting > 0)
    return { kind: 'waiting', text: `${minutesWords(approved)} approved, ${minutesWords(waiting)} not yet` };
  if (approved === 0) return undefined;

  const takesBack = lines.some((line) => line.paidMinutes < 0);

  return { kind: 'approved', text: takesBack ? `${minutesWords(approved)} approved` : 'All approved' };
}

/** Adds up only the gains (1) or only the losses (-1), as positive minutes. */
function sumOneWay(lines: Minutes[], sign: 1 | -1): Minutes {
  const keep = (minutes: number): number => Math.max(0, minutes * sign);

  return totalMinutes(
    lines.map((line) => ({
      ...line,
      paidMinutes: keep(line.paidMinutes),
      overtimeMinutes: keep(line.overtimeMinutes),
      doubleMinutes: keep(line.doubleMinutes),
    })),
  );
}
