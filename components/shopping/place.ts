export const LIST_PATH = '/shifts';

/** Where the doctor is in a list. Cards go by their keys. */
export interface Place {
  query: string;
  scrollY: number;
  /** The cards on the screen, and how far each is from the top of the page. */
  onScreen: Map<string, number>;
  /** The last card that is on the screen or above it. */
  lastSeenKey: string;
  heights: Map<string, number>;
}

/** While a shift opens, the list is still mounted, hidden under that shift's address. */
export function isListInView(): boolean {
  return window.location.pathname === LIST_PATH;
}

export function measurePlace(query: string): Place {
  const { scrollY, innerHeight } = window;
  const place: Place = { query, scrollY, onScreen: new Map(), lastSeenKey: '', heights: new Map() };

  for (const card of document.querySelectorAll<HTMLElement>('[data-offer]')) {
    const key = card.dataset.offer ?? '';
    const { top, bottom, height } = card.getBoundingClientRect();

    place.heights.set(key, height);
    if (top < innerHeight) place.lastSeenKey = key;
    if (top < innerHeight && bottom > 0) place.onScreen.set(key, top + scrollY);
  }

  return place;
}

/** How far the cards that were on the screen have moved down the page since. The top of the page stays the top. */
export function measureDrift({ onScreen, scrollY }: Place): number {
  if (scrollY === 0) return 0;

  for (const [key, top] of onScreen) {
    const card = findCard(key);
    if (card) return Math.round(card.getBoundingClientRect().top + window.scrollY - top);
  }

  return 0;
}

export function findCard(key: string): Element | null {
  return document.querySelector(`[data-offer="${key}"]`);
}
