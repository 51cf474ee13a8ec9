import type { Refusal } from '@/lib/refusal';
import type { Span } from '@/lib/time/spans';
import { spanWords } from '@/lib/time/words';
import { countOf } from '@/lib/words';

/** A shift that cannot be changed along with its hospital. */
export interface Obstacle {
  when: string;
  reason: string;
}

export interface Blocked extends Refusal<'blocked'> {
  obstacles: Obstacle[];
}

export function describeObstacle(shift: Span, zone: string, reason: string): Obstacle {
  const { day, hours } = spanWords(shift, zone);

  return { when: `${day}, ${hours}`, reason };
}

export function refuseOver(obstacles: Obstacle[], attempt: 'moved' | 'cancelled'): Blocked {
  return {
    refused: 'blocked',
    message: `Nothing was saved, because ${countOf(obstacles.length, 'shift')} cannot be ${attempt}.`,
    obstacles,
  };
}
