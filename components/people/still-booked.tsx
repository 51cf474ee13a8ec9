import Link from 'next/link';
import type { ReactNode } from 'react';
import { Notice } from '@/components/ui/notice';
import { groupBy } from '@/lib/records';
import { type ShiftDetails, shiftWords } from '@/lib/shifts/details';

const MOST_LISTED = 20;

interface Props {
  title: string;
  shifts: { shift: ShiftDetails; sentence?: string }[];
}

/** Shifts that a doctor keeps although they could not be given them now. Nothing, if there are none. */
export function StillBooked({ title, shifts }: Props): ReactNode {
  if (shifts.length === 0) return null;

  const byReason = groupBy(shifts.slice(0, MOST_LISTED), ({ sentence = '' }) => sentence);

  return (
    <Notice tone="warning">
      <p className="font-semibold">{title}</p>

      {[...byReason].map(([reason, group]) => (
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
      ))}

      {shifts.length > MOST_LISTED && <p className="mt-2">{`These are the first ${MOST_LISTED}.`}</p>}
    </Notice>
  );
}
