import { printTable } from '@/cli/table';

const results = new Map<string, Map<number, string>>();

export function progress(line: string) {
  console.error(`${new Date().toISOString().slice(11, 19)} ${line}`);
}

/** One cell of the final table. */
export function report({ size }: { size: number }, row: string, result: string) {
  results.set(row, (results.get(row) ?? new Map()).set(size, result));
  progress(`  ${row}: ${result}`);
}

export function printResults() {
  const sizes = [...new Set([...results.values()].flatMap((cells) => [...cells.keys()]))];

  printTable(
    ['Work', ...sizes.map((size) => `${size} shifts`)],
    [...results].map(([row, cells]) => [row, ...sizes.map((size) => cells.get(size) ?? '')]),
  );
}

export async function timed(work: () => Promise<unknown>) {
  const start = performance.now();
  await work();

  return performance.now() - start;
}

export async function repeat<T>(times: number, work: (turn: number) => Promise<T>) {
  const all: T[] = [];
  for (let turn = 0; turn < times; turn += 1) all.push(await work(turn));

  return all;
}

export function percentile(values: number[], share: number) {
  return values.toSorted((a, b) => a - b)[Math.min(values.length - 1, Math.floor(values.length * share))]!;
}

export const median = (values: number[]) => percentile(values, 0.5);

export function duration(milliseconds: number) {
  return milliseconds >= 1000
    ? `${(milliseconds / 1000).toFixed(1)} s`
    : `${milliseconds.toFixed(milliseconds < 100 ? 1 : 0)} ms`;
}

export function against(ours: number, baseline: number, format = duration) {
  return `${format(ours)} against ${format(baseline)}: ${(ours / baseline).toFixed(2)}×`;
}

/** A figure from a run that went wrong would be worse than none. */
export function ensure(isSo: unknown, problem: string): asserts isSo {
  if (!isSo) throw new Error(`The benchmark is not valid: ${problem}`);
}
