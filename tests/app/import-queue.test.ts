import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, test, vi } from 'vitest';
import { ImportQueue, type Place } from '@/app/_server/import/queue';
import { jsonLines } from '@/app/_server/routes/json-lines';

describe('the queue of imports', () => {
  test('holds four for a person and ten in all, and a place that is left is free again', () => {
    const queue = new ImportQueue();
    const places = [1, 1, 1, 1, 2, 2, 2, 2].map((person) => queue.join(person) as Place);

    expect(queue.join(1)).toBe('One person can have 4 imports under way. Try again when one has finished.');

    for (const person of [3, 3]) queue.join(person);
    expect(queue.join(4)).toBe('Locum is busy with other imports. Try again in a minute.');

    places[0]?.leave();
    expect(queue.join(1)).toHaveProperty('inTurn');
  });

  test('works on two at once and in order, passes over one that was given up, and outlives a failure', async () => {
    const queue = new ImportQueue();
    const ends = new Map<string, { resolve(name: string): void; reject(error: Error): void }>();
    const leaving = new AbortController();

    const results = Promise.allSettled(
      ['a', 'b', 'c', 'd', 'e'].map((name, person) =>
        (queue.join(person) as Place).inTurn(
          () => new Promise<string>((resolve, reject) => ends.set(name, { resolve, reject })),
          name === 'c' ? leaving.signal : undefined,
        ),
      ),
    );
    const listStarted = () => nextTurn().then(() => [...ends.keys()].join(''));

    expect(await listStarted()).toBe('ab');

    leaving.abort();
    ends.get('a')?.reject(new Error('It broke'));
    expect(await listStarted()).toBe('abd');

    ends.get('b')?.resolve('b');
    expect(await listStarted()).toBe('abde');

    for (const name of ['d', 'e']) ends.get(name)?.resolve(name);
    expect((await results).map((result) => ('value' in result ? result.value : 'failed'))).toEqual([
      'failed',
      'b',
      undefined,
      'd',
      'e',
    ]);
    expect(queue.isBusy).toBe(false);
  });
});

describe('an answer in lines of JSON', () => {
  function answer(signal = new AbortController().signal) {
    const state = { made: 0, hasWorked: false, hasEnded: false };

    function* count() {
      for (const line of [1, 2, 3]) {
        state.made = line;
        yield line;
      }
    }

    const response = jsonLines<number>({
      async work(send) {
        send(0);
        await sleep(5);
        state.hasWorked = true;

        return count();
      },
      signal,
      onEnd: () => (state.hasEnded = true),
    });

    return { state, response };
  }

  test('is written no faster than it is read', async () => {
    const { state, response } = answer();

    await sleep(30);
    expect(state).toEqual({ made: 1, hasWorked: true, hasEnded: false });

    expect(await response.text()).toBe('0\n1\n2\n3\n');
    await vi.waitFor(() => expect(state.hasEnded).toBe(true));
  });

  test('finishes its work and lets go, whether the browser leaves before the answer or during it', async () => {
    const [early, late] = [answer(AbortSignal.abort()), answer()];
    await late.response.body?.cancel();

    for (const { state } of [early, late])
      await vi.waitFor(() => expect(state).toMatchObject({ hasWorked: true, hasEnded: true }));
  });
});
