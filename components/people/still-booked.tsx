import Link from 'next/link';
import type { ReactNode } from 'react';
import { Notice } from '@/components/ui/notice';
import { groupBy } from '@/lib/records';
import { type ShiftDetails, shiftWords } from '@/lib/shifts/details';
import { countOf } from '@/lib/words';

const SHOWN_AT_FIRST = 20;

interface Props {
  title: string;
  shifts: { shift: ShiftDetails; sentence?: string }[];
}

/** Shifts that a doctor keeps although they could not be given them now. Nothing, if there are none. */
export function StillBooked({ title, shifts }: Props): ReactNode {
  if (shifts.length === 0) return null;

  const rest = shifts.slice(SHOWN_AT_FIRST);

  return (
    <Notice tone="warning">
      <p className="font-semibold">{title}</p>
      <ShiftsByReason shifts={shifts.slice(0, SHOWN_AT_FIRST)} />

      {rest.length > 0 && (
        <details className="mt-2">
          <summary className="w-fit py-1 font-medium">{countOf(rest.length, 'more shift')}</summary>
          <ShiftsByReason shifts={rest} />
        </details>
      )}
    </Notice>
  );
}

function ShiftsByReason({ shifts }: Pick<Props, 'shifts'>): ReactNode {
  return [...groupBy(shifts, ({ sentence = '' }) => sentence)].map(([reason, group]) => (
    <div key={reason} className="wrap-anywhere mt-2">
      {reason && <p>{reason}</p>}
      <ul>
        {group.map(({ shift }) => (
          <li key={shift.id}>
            <Link prefetch={false} href={`/admin/shifts/${shift.id}`} className="block py-1 font-normal!">
              {shiftWords(shift)}
            </Link>
          </li>
        ))}
      </ul>
    </div>
  ));
}
