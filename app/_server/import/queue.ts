/** Each has a workbook unpacked, and one of the pool's ten connections. */
const MOST_AT_WORK = 2;

/** Each keeps a file in memory, from its upload to the end of its answer. */
const MOST_HELD = 10;
const MOST_PER_PERSON = 4;

export interface Place {
  /** Runs `work` when its turn comes. Undefined, with nothing done, if `signal` is aborted before that. */
  inTurn<T>(work: () => Promise<T>, signal?: AbortSignal): Promise<T | undefined>;
  leave(): void;
}

/** Bounds the imports that one process works on, and those that it holds. */
export class ImportQueue {
  private readonly places = new Map<Place, number>();
  private readonly waiting = new Set<() => void>();
  private atWork = 0;

  get isBusy(): boolean {
    return this.atWork >= MOST_AT_WORK;
  }

  /** A place, or the sentence that says why there is none. */
  join(personId: number): Place | string {
    const own = [...this.places.values()].filter((id) => id === personId);

    if (own.length >= MOST_PER_PERSON)
      return `One person can have ${MOST_PER_PERSON} imports under way. Try again when one has finished.`;
    if (this.places.size >= MOST_HELD) return 'Locum is busy with other imports. Try again in a minute.';

    const place: Place = {
      inTurn: async (work, signal) =>
        (await this.takeTurn(signal)) ? work().finally(() => this.passTurn()) : undefined,
      leave: () => this.places.delete(place),
    };
    this.places.set(place, personId);

    return place;
  }

  private async takeTurn(signal?: AbortSignal): Promise<boolean> {
    if (signal?.aborted) return false;

    if (!this.isBusy) {
      this.atWork += 1;
      return true;
    }

    return new Promise((resolve) => {
      const start = (): void => resolve(true);

      this.waiting.add(start);
      signal?.addEventListener('abort', () => this.waiting.delete(start) && resolve(false));
    });
  }

  private passTurn(): void {
    const [next] = this.waiting;

    if (next && this.waiting.delete(next)) next();
    else this.atWork -= 1;
  }
}

// Next may load this module once for each route.
const shared = globalThis as { locumImportQueue?: ImportQueue };

export function importQueue(): ImportQueue {
  shared.locumImportQueue ??= new ImportQueue();

  return shared.locumImportQueue;
}
