import { Undeliverable } from '@/lib/outbox/message';

/** A write was answered as a success, and reading the record afterwards shows that it was not carried out. */
export class NoEffect extends Undeliverable {
  constructor(omission: string, conflict?: object) {
    super(`When I Work answered, but ${omission}.`, conflict);
  }
}
