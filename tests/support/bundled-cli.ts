import { processesOf } from './processes';

/** These processes end before the optimizing compiler has paid for itself. */
const NODE_FLAGS = ['--no-opt'];

/**
 * The same commands as in processes.ts, compiled ahead, so that a process starts in a fraction of the time. They skip
 * cli/locum.mjs, so a test of installing, of `.env` or of a start as such uses processes.ts.
 */
export const { spawnLocum, runLocum, startServer } = processesOf(process.env.TEST_CLI_BUNDLE!, NODE_FLAGS);
