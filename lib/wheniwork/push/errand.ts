import { createDelivery, type Delivery, wiwIdOf as findWiwId } from './delivery';

/** @deprecated Use `Delivery` from ./delivery. */
export type Errand = Delivery;

/** @deprecated Use `createDelivery` from ./delivery. */
export const errandFor = createDelivery;

/** @deprecated Import it from ./delivery. */
export const wiwIdOf = findWiwId;
