import { type Courier, Undeliverable } from '@/lib/outbox/message';
import { isFailure } from '../api/errors';
import type { Connection } from '../connection';
import { createDelivery } from './delivery';
import { deliverEntry } from './entry';
import { deliverShift } from './shift';

/** The one way out to When I Work, for everything but a take. */
export function wiwCourier(wiw: Connection): Courier {
  return async (message) => {
    const deliver = message.kind === 'shift' ? deliverShift : deliverEntry;

    await deliver(createDelivery(wiw, message)).catch((error) => {
      throw isFailure(error, 'rejected', 'forbidden') ? new Undeliverable(error.message) : error;
    });
  };
}
