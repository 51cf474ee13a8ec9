import { WiwError } from '../api/errors';

/** One thing that Locum assumes, and whether it holds for the account. */
export interface Finding {
  assumption: string;
  seen: string;
  /** A "note" is a way of behaving that Locum copes with, at some cost. */
  verdict: 'ok' | 'note' | 'fail';
  /** What follows, and for which feature. */
  meaning: string;
}

export type Observation = Omit<Finding, 'assumption'>;

export interface Probe<Context> {
  assumption: string;
  /** What it means if the probe cannot even be carried out. */
  ifItFails: string;
  /** The rest of its cycle can do without it. */
  isIndependent?: boolean;
  run(context: Context): Promise<Observation>;
}

export const ok = (seen: string, meaning: string): Observation => ({ seen, verdict: 'ok', meaning });
export const note = (seen: string, meaning: string): Observation => ({ seen, verdict: 'note', meaning });

/** Ends a probe as a failure. */
export function failProbe(seen: string): never {
  throw new WiwError('unreadable', seen);
}

export async function runProbe<Context>(
  { assumption, ifItFails, run }: Probe<Context>,
  context: Context,
): Promise<Finding> {
  try {
    return { assumption, ...(await run(context)) };
  } catch (error) {
    if (!(error instanceof WiwError)) throw error;

    return { assumption, seen: error.message, verdict: 'fail', meaning: ifItFails };
  }
}

/** Each step builds on the one before, so the first failure ends the cycle. */
export async function runCycle<Context>(probes: Probe<Context>[], context: Context): Promise<Finding[]> {
  const findings: Finding[] = [];

  for (const probe of probes) {
    findings.push(await runProbe(probe, context));
    if (findings.at(-1)?.verdict === 'fail' && !probe.isIndependent) break;
  }

  return findings;
}

/** @deprecated Use `failProbe`. */
export const disappoint = failProbe;
