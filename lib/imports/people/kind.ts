import type { Kind } from '../kind';

export const PEOPLE: Kind = {
  layout: () => ({ fields: {}, ignored: [], findMissing: () => undefined, template: [] }),
  plan: async () => ({ refused: 'unavailable', message: 'This kind cannot be imported yet.' }),
};
