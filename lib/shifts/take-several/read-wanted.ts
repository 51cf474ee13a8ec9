import { type Refusal, refuser } from '@/lib/refusal';
import { parseId } from '@/lib/requests/ids';
import { MOST_TICKS, TOO_MANY_TICKS, type Wanted } from './tick';

const SENTENCES = {
  none: 'Tick at least one shift.',
  too_many: TOO_MANY_TICKS,
  unreadable: 'The list of shifts could not be read. Reload the page and tick them again.',
};

const refuse = refuser(SENTENCES);

/** Reads what `writeWanted` wrote. A shift that is named twice counts once. */
export function readWanted(text: string): Wanted[] | Refusal<keyof typeof SENTENCES> {
  const wanted = new Map<number, Wanted>();

  for (const item of text.split(',').filter((part) => part.trim())) {
    const [, idText, terms] = /^(\d+)\.([\w-]{1,100})$/.exec(item.trim()) ?? [];
    const id = parseId(idText);
    if (!id || !terms) return refuse('unreadable');

    wanted.set(id, { id, terms });
  }

  if (wanted.size === 0) return refuse('none');

  return wanted.size > MOST_TICKS ? refuse('too_many') : [...wanted.values()];
}
