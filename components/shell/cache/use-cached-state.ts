import { skipToken, useQuery, useQueryClient } from '@tanstack/react-query';
import { useCallback, useReducer } from 'react';

type Change<T> = (change: (value: T) => T) => void;

/** State in the layout's query cache, so that it outlasts the screen and ends at sign-out. `empty` is a constant. */
export function useCachedState<T>(name: string, empty: T): [T, Change<T>] {
  const client = useQueryClient();
  useQuery({
    queryKey: ['state', name],
    queryFn: skipToken,
    gcTime: Infinity,
    notifyOnChangeProps: ['data'],
  });

  // The cache tells its readers a moment later, and a checkbox must be drawn within its own click.
  const [, redraw] = useReducer((count: number) => count + 1, 0);

  const change: Change<T> = useCallback(
    (apply) => {
      client.setQueryData<T>(['state', name], (value = empty) => apply(value));
      redraw();
    },
    [client, name, empty],
  );

  return [client.getQueryData<T>(['state', name]) ?? empty, change];
}
