import type { ReactNode } from 'react';

/** Under a doctor's time off: the shifts in it that the office has kept. */
export function KeptShifts({ shifts }: { shifts: string[] }): ReactNode {
  return shifts.map((shift) => (
    <p
      key={shift}
      className="wrap-anywhere mt-1 font-medium text-sm text-warning"
    >{`You still work ${shift}.`}</p>
  ));
}
