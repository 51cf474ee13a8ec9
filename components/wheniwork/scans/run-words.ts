import type { Tone } from '@/components/ui/tones';
import { MINUTE, SECOND } from '@/lib/time/spans';
import { lengthWords } from '@/lib/time/words';
import type { ScanRun } from '@/lib/wheniwork/scans/runs';

export const RUN_STATES: Record<ScanRun['state'], { word: string; tone: Tone }> = {
  running: { word: 'Running', tone: 'info' },
  done: { word: 'Done', tone: 'good' },
  held: { word: 'Deletions held', tone: 'warning' },
  failed: { word: 'Failed', tone: 'danger' },
  interrupted: { word: 'Interrupted', tone: 'neutral' },
};

export function durationOf({ started_at, finished_at }: ScanRun): number {
  return (finished_at?.getTime() ?? Date.now()) - started_at.getTime();
}

export function durationWords(milliseconds: number): string {
  if (milliseconds >= 2 * MINUTE) return lengthWords(milliseconds);

  return `${(milliseconds / SECOND).toFixed(milliseconds < 10 * SECOND ? 1 : 0)} s`;
}
