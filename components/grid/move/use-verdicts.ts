import { skipToken, useQuery } from '@tanstack/react-query';
import { fetchJson } from '@/components/shell/cache/queries';
import { withQuery } from '@/lib/requests/with-query';
import type { Grid, GridShift, Verdicts } from '@/lib/shifts/grid/grid';

export interface VerdictState {
  verdicts?: Verdicts;
  hasFailed: boolean;
}

/** Asks once each time that a shift is picked up. A drop does not wait for it, since the server judges that anyway. */
export function useVerdicts({ view, days, rows }: Grid, shift?: GridShift): VerdictState {
  const url =
    shift &&
    withQuery('/admin/shifts/grid/verdicts', {
      shift: shift.id,
      view,
      from: days[0]?.day,
      rows: rows.map(({ key }) => key).join(','),
    });

  const { data, isError } = useQuery({
    queryKey: [url],
    queryFn: url ? ({ signal }) => fetchJson<Verdicts>(url, signal) : skipToken,
    gcTime: 0,
    retry: false,
    refetchOnWindowFocus: false,
    networkMode: 'always',
  });

  return { verdicts: data, hasFailed: isError };
}
