/**
 * Passes a call on at once, unless another went less than `pauseMs` ago. Then only the latest of those that come in the
 * pause goes, at its end. So until the signal, every call is followed by a run.
 */
export function spaceOut<T>(
  run: (value: T) => void,
  pauseMs: number,
  signal: AbortSignal,
): (value: T) => void {
  let isPausing = false;
  let waiting: { value: T } | undefined;

  function call(value: T): void {
    waiting = isPausing ? { value } : undefined;
    if (isPausing) return;

    isPausing = true;
    setTimeout(endPause, pauseMs).unref();
    run(value);
  }

  function endPause(): void {
    isPausing = false;
    if (waiting && !signal.aborted) call(waiting.value);
  }

  return call;
}
