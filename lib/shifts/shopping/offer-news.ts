/** What the database announces when open shifts change. It names shifts, and never a person. */
export interface OfferNews {
  closed: number[];
  changed: number[] | 'all';
  hasNew: boolean;
}

export const ANYTHING_MAY_HAVE_CHANGED: OfferNews = { closed: [], changed: 'all', hasNew: true };
