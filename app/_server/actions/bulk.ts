import { refresh } from 'next/cache';
import type { Reply } from '@/components/ui/forms/action-form';
import type { TextRows } from '@/components/ui/forms/reply-notice';
import { isRefusal } from '@/lib/refusal';
import { parseId } from '@/lib/requests/ids';
import type { Target } from '@/lib/shifts/moves/move';
import { cleanText } from '../input';
import { replyTo } from './form';

const MOST_AT_ONCE = 200;

type NamedResult = [name: string, result: unknown];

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
  const targets = readTargets(items);
  if ('problem' in targets) return targets;

  const results: unknown[] = [];
  for (const target of targets) results.push(await act(target));

  const names = results.length > 1 ? await describe(targets.map(({ id }) => id)) : undefined;

  return replyToEach(targets.map(({ id }, place) => [names?.get(id) ?? 'Unknown', results[place]]));
}

export function readTargets(items: unknown[]): Target[] | { problem: string } {
  const targets = items.flatMap((item) => parseTarget(item) ?? []);

  if (targets.length === 0) return { problem: 'Tick at least one row first.' };
  if (targets.length > MOST_AT_ONCE) return { problem: `At most ${MOST_AT_ONCE} can be changed at once.` };

  return targets;
}

/** Shows the page as it now is, with the one result or a table of them. */
export function replyToEach(results: NamedResult[]): Reply {
  refresh();
  if (results.length === 1) return replyTo(results[0]?.[1], 'Done.');

  const { summary, table } = reportOnEach(results);

  return results.some(([, result]) => isRefusal(result))
    ? { problem: summary, table }
    : { done: summary, table };
}

export function reportOnEach(results: NamedResult[]): { summary: string; table: TextRows } {
  const done = results.filter(([, result]) => !isRefusal(result));
  const rows = results.map(([name, result]) => [name, isRefusal(result) ? result.message : 'Done.']);

  return {
    summary: `Done for ${done.length} of ${results.length}.`,
    table: { columns: ['Row', 'Result'], rows },
  };
}

export function parseTarget(item: unknown): Target | undefined {
  const [number, stamp = ''] = cleanText(item).split(':');
  const id = parseId(number);

  return id ? { id, stamp } : undefined;
}
