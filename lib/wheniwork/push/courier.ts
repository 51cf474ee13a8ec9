import { type Courier, Undeliverable } from '@/lib/outbox/message';
import { findSubject, type Subject } from '@/lib/outbox/pushes';
import { isFailure } from '../api/errors';
import type { Connection } from '../connection';
import { createDelivery, type Delivery } from './delivery';
import { deliverEntry } from './entry';
import { deliverShift } from './shift';
import { deliverTimeOff } from './time-off/deliver-time-off';

const DELIVERERS: Record<Subject, (delivery: Delivery) => Promise<void>> = {
  shift: deliverShift,
  'time entry': deliverEntry,
  'time off': deliverTimeOff,
};

/** The one way out to When I Work, for everything but a take. */
export function wiwCourier(wiw: Connection): Courier {
  return async (message) => {
    const subject = findSubject(message);
    if (!subject) throw new Undeliverable(`There is no push of the kind "${message.kind}".`);

    await DELIVERERS[subject](createDelivery(wiw, message)).catch((error) => {
      throw isFailure(error, 'rejected', 'forbidden') ? new Undeliverable(error.message) : error;
    });
  };
}
