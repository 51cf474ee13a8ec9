import type { Offer } from '@/lib/shifts/shopping/list-offers';

export interface Slot {
  /** Where the card was first shown. It stays there, whatever happens to the shift. */
  key: string;
  offer: Offer;
  isGone: boolean;
  /** The sentences that the card has room for. Once it has been seen, it neither grows nor shrinks for others. */
  cautions: string[];
}

export interface SteadyList {
  slots: Slot[];
  /** New shifts that would have pushed down what the doctor is looking at. */
  waiting: number;
}

/** With the filters that it is for, and its first page's `readAt` and `edition`. */
export interface ShownList extends SteadyList {
  query: string;
  readAt: number;
  edition?: string;
}

export function toSteadyList(offers: Offer[]): SteadyList {
  return { slots: offers.map(toSlot), waiting: 0 };
}

/**
 * Brings what is shown up to date without moving anything that is on the screen or above it: a card changes or greys
 * out where it is, and a new one gets in only after `lastSeenKey`. `readUpTo` is where `latest` ends, if there is more.
 */
export function updated(
  shown: Slot[],
  latest: Offer[],
  lastSeenKey: string,
  readUpTo: string | null,
): SteadyList {
  // A shift that has moved to another day or distance belongs under another heading, so it counts as a new one.
  const identity = (offer: Offer): string => `${offer.id} ${getSection(offer)}`;
  const unplaced = new Map(latest.map((offer) => [identity(offer), offer]));

  const kept = shown.flatMap((slot) => {
    const offer = unplaced.get(identity(slot.offer));
    unplaced.delete(identity(slot.offer));

    if (offer === slot.offer && !slot.isGone) return slot;
    if (slot.key > lastSeenKey) return offer ? { ...toSlot(offer), key: slot.key } : [];
    if (offer) return { ...slot, offer, isGone: false };

    return readUpTo !== null && slot.key > readUpTo ? slot : { ...slot, isGone: true };
  });

  const added = [...unplaced.values()].filter((offer) => offer.key > lastSeenKey).map(toSlot);
  const slots = [...kept, ...added].sort((a, b) => (a.key < b.key ? -1 : 1));

  return { slots, waiting: unplaced.size - added.length };
}

/** The cards of one section stand under one heading. */
export function getSection(offer: Offer): string {
  return offer.distanceHeading ?? offer.day;
}

export function listCautions({ clash, warnings = [] }: Offer): string[] {
  return clash ? [clash] : warnings;
}

function toSlot(offer: Offer): Slot {
  return { key: offer.key, offer, isGone: false, cautions: listCautions(offer) };
}
