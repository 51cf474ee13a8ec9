import { useQueryClient } from '@tanstack/react-query';
import { useCachedState } from '@/components/shell/cache/use-cached-state';
import { explainFailure } from '@/components/ui/forms/action-failure';
import type { ChannelChoice } from '@/lib/notices/choose-channel';

const TIMEOUT_MS = 10_000;
const NO_ANSWER = 'Not saved: no answer came. Check your connection and try again.';

export type ChoiceReply = { savedAt: number } | { problem: string };

export type SaveChoice = (form: FormData) => Promise<ChoiceReply>;

interface Tap {
  isOn: boolean;
  id: symbol;
}

interface History {
  /** The last tap, until it is saved. */
  unsaved?: Tap & { problem?: string };
  saved?: { isOn: boolean; at: number };
  lastAnswer?: Promise<ChoiceReply>;
}

const UNTOUCHED: History = {};

export interface Choice {
  isOn: boolean;
  isSaved: boolean;
  problem?: string;
  choose(isOn: boolean): Promise<void>;
}

/**
 * A choice that shows at once and saves itself. What was saved outlasts the screen, and outranks any drawing of Me that
 * was read before it. Its taps are sent one at a time, so the last one stands.
 */
export function useChoice(drawn: ChannelChoice, readAt: number, save: SaveChoice): Choice {
  const client = useQueryClient();
  const [{ unsaved, saved, lastAnswer }, change] = useCachedState(
    `choice ${drawn.channel} ${drawn.kind}`,
    UNTOUCHED,
  );

  async function choose(isOn: boolean): Promise<void> {
    const tap: Tap = { isOn, id: Symbol() };

    // The router's own queue lets an action overtake another when the tab changes.
    const answer = Promise.allSettled([lastAnswer]).then(() => save(toForm({ ...drawn, isOn })));
    change((history) => ({ ...history, unsaved: tap, lastAnswer: answer }));

    function fail(problem: string): void {
      change((history) => (isLast(tap, history) ? { ...history, unsaved: { ...tap, problem } } : history));

      // It may be only the answer that was lost.
      void client.invalidateQueries({ queryKey: ['screen', 'me'] });
    }

    const timer = setTimeout(fail, TIMEOUT_MS, NO_ANSWER);
    const reply = await answer
      .finally(() => clearTimeout(timer))
      .catch(async (error) => ({ problem: await explainFailure(error, NO_ANSWER) }));
    if ('problem' in reply) return fail(reply.problem);

    change((history) => ({
      ...history,
      unsaved: isLast(tap, history) ? undefined : history.unsaved,
      saved: { isOn, at: reply.savedAt },
    }));
  }

  const stored = saved && saved.at >= readAt ? saved.isOn : drawn.isOn;

  return {
    isOn: unsaved && !unsaved.problem ? unsaved.isOn : stored,
    isSaved: saved !== undefined && !unsaved,
    problem: unsaved?.isOn === stored ? undefined : unsaved?.problem,
    choose,
  };
}

function isLast(tap: Tap, { unsaved }: History): boolean {
  return unsaved?.id === tap.id;
}

function toForm({ channel, kind, isOn }: ChannelChoice): FormData {
  const form = new FormData();
  form.set('channel', channel);
  form.set('kind', kind);
  if (isOn) form.set('on', 'on');

  return form;
}
