// A worker runs many files in one process, so what one has faked must not reach the next.
import { vi } from 'vitest';
import { testFileStart } from './test-file-start';

vi.useRealTimers();
vi.restoreAllMocks();
vi.unstubAllEnvs();
vi.unstubAllGlobals();

testFileStart.at = Date.now();
