import Link from 'next/link';
import type { ReactNode } from 'react';
import { LinkChevron } from '@/components/ui/link-chevron';
import type { ShiftInWords } from '@/lib/doctor-requests/views/own-request';

interface Props {
  gives?: ShiftInWords;
  gets?: ShiftInWords;
  /** Each leads to its page, but for the one whose page this is. */
  links?: { exceptId?: number };
}

/** The one or two shifts that a request is about. */
export function ShiftLines({ gives, gets, links }: Props): ReactNode {
  const lines = [
    { shift: gets, label: 'You get' },
    { shift: gives, label: 'You give' },
  ];

  return (
    <div className="divide-y divide-edge/20 rounded-control bg-sunken">
      {lines.map(({ shift, label }) => {
        if (!shift) return null;

        const text = <ShiftText shift={shift} label={gives && gets && label} />;

        return links && shift.id !== links.exceptId ? (
          <Link key={label} href={`/shifts/${shift.id}`} prefetch={false} className="flex gap-2 p-3">
            {text}
            <LinkChevron />
          </Link>
        ) : (
          <div key={label} className="p-3">
            {text}
          </div>
        );
      })}
    </div>
  );
}

function ShiftText({ shift, label }: { shift: ShiftInWords; label?: string }): ReactNode {
  const { when, hospital, position, town } = shift;

  return (
    <div className="wrap-anywhere min-w-0 flex-1 text-sm">
      {label && <p className="font-semibold text-accent text-xs">{label}</p>}
      <p className="font-semibold text-base">{`${when.day}, ${when.hours} ${when.zone}`}</p>
      <p>{hospital}</p>
      <p className="text-muted">{[when.length, position, town].filter(Boolean).join(' · ')}</p>
    </div>
  );
}
