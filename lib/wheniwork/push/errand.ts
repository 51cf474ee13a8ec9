import { createDelivery, type Delivery, getWiwId } from './delivery';

/** @deprecated Use `Delivery` from ./delivery. */
export type Errand = Delivery;

/** @deprecated Use `createDelivery` from ./delivery. */
export const errandFor = createDelivery;

/** @deprecated Use `getWiwId` from ./delivery. */
export const wiwIdOf = getWiwId;
