import { useSearchParams } from 'next/navigation';
import { useEffect } from 'react';
import { useCachedState } from '@/components/shell/cache/use-cached-state';
import { monthOf } from '@/lib/month/months';
import { type MonthPlace, readPlace, writePlace } from '@/lib/month/place';
import type { Day } from '@/lib/time/days';

type Asked = Partial<MonthPlace> | null;

/**
 * Where the schedule's calendar is open, if it is. The address wins, and a bare one gets the view that the doctor left.
 * That lasts only while the app is open, so that it starts on the next shift, with or without a signal.
 */
export function useSchedulePlace(today: Day): [MonthPlace | undefined, (place: Asked) => void] {
  const [left, changeLeft] = useCachedState<Asked>('schedule view', null);
  const address = useSearchParams().toString();
  const asked = readPlace(new URLSearchParams(address)) ?? left;

  useEffect(() => {
    const opened = readPlace(new URLSearchParams(address));
    if (opened) changeLeft(() => opened);
  }, [address, changeLeft]);

  function move(place: Asked): void {
    changeLeft(() => place);
    history.replaceState(
      null,
      '',
      place ? `/schedule?${new URLSearchParams(writePlace(place))}` : '/schedule',
    );
  }

  return [asked ? { month: asked.month ?? monthOf(today), day: asked.day } : undefined, move];
}
