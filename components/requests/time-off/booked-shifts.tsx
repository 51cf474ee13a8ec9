import { type ReactNode, useEffect, useState } from 'react';
import { Notice } from '@/components/ui/notice';
import { Spinner } from '@/components/ui/spinner';
import type { ShiftInWords } from '@/lib/doctor-requests/views/own-request';
import { countOf } from '@/lib/words';

/** A date is typed a digit at a time. */
const PAUSE_MS = 200;

/** The doctor's shifts in the time that the form now names. */
export function BookedShifts({ query }: { query: string }): ReactNode {
  const [answer, setAnswer] = useState<{ query: string; shifts?: ShiftInWords[] }>();

  useEffect(() => {
    const asking = new AbortController();

    const timer = setTimeout(async () => {
      const shifts = await fetch(`/api/requests/booked?${query}`, { signal: asking.signal })
        .then((response) => (response.ok ? response.json() : undefined))
        .catch(() => undefined);

      if (!asking.signal.aborted) setAnswer({ query, shifts });
    }, PAUSE_MS);

    return () => {
      clearTimeout(timer);
      asking.abort();
    };
  }, [query]);

  if (answer?.query !== query) {
    return (
      <Notice tone="neutral" icon={<Spinner />}>
        Checking your schedule
      </Notice>
    );
  }

  const { shifts } = answer;
  if (!shifts)
    return (
      <Notice tone="warning">We could not check your schedule. Any shifts in that time stay yours.</Notice>
    );
  if (shifts.length === 0) return <Notice tone="good">You have no shifts in that time.</Notice>;

  return (
    <Notice tone="warning">
      <p className="font-semibold">{`You have ${countOf(shifts.length, 'shift')} in that time`}</p>
      <ul className="my-1.5 flex flex-col gap-1.5">
        {shifts.map(({ id, when, hospital }) => (
          <li key={id} className="wrap-anywhere text-ink">
            {`${when.day}, ${when.hours} ${when.zone}`}
            <span className="block text-muted text-xs">{hospital}</span>
          </li>
        ))}
      </ul>
      {shifts.length === 1
        ? 'It stays yours unless the office reopens it.'
        : 'They stay yours unless the office reopens them.'}
    </Notice>
  );
}
