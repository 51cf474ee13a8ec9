import { refresh } from 'next/cache';
import type { Reply } from '@/components/ui/action-form';
import { isRefusal } from '@/lib/refusal';
import { idOf } from '@/lib/requests/ids';
import type { Target } from '@/lib/shifts/moves/move';
import { replyTo } from './form';
import { cleanText } from './input';

export const MOST_AT_ONCE = 200;

interface Bulk {
  /** Each as `id:stamp`. */
  items: unknown[];
  /** Runs in a transaction of its own, so that one refusal undoes nothing else. */
  act(target: Target): Promise<unknown>;
  /** What to call each in the results, by id. */
  describe(ids: number[]): Promise<Map<number, string>>;
}

/** Does one thing to each of the chosen records, and reports on each. */
export async function inBulk({ items, act, describe }: Bulk): Promise<Reply> {
  const targets = items.flatMap((item) => targetOf(item) ?? []);

  if (targets.length === 0) return { problem: 'Tick at least one row first.' };
  if (targets.length > MOST_AT_ONCE) return { problem: `At most ${MOST_AT_ONCE} can be changed at once.` };

  const results: unknown[] = [];
  for (const target of targets) results.push(await act(target));

  refresh();
  if (results.length === 1) return replyTo(results[0], 'Done.');

  const names = await describe(targets.map(({ id }) => id));
  const rows = results.map((result, place) => [
    names.get(targets[place]?.id ?? 0) ?? 'Unknown',
    isRefusal(result) ? result.message : 'Done.',
  ]);

  const refused = results.filter(isRefusal).length;
  const summary = `Done for ${results.length - refused} of ${results.length}.`;

  return {
    ...(refused > 0 ? { problem: summary } : { done: summary }),
    table: { columns: ['Row', 'Result'], rows },
  };
}

export function targetOf(item: unknown): Target | undefined {
  const [number, stamp = ''] = cleanText(item).split(':');
  const id = idOf(number);

  return id ? { id, stamp } : undefined;
}
