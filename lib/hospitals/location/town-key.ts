import { fold } from '@/db/folding';

const SHORT_FORMS: Record<string, string> = { st: 'saint', ste: 'sainte', ft: 'fort', mt: 'mount' };

/** The same for every way of writing a town: "St. Louis" and "saint louis", or "McLean" and "Mc Lean". */
export function toTownKey(name: string): string {
  return name
    .split(/[\s.,-]+/)
    .map(fold)
    .map((word) => (Object.hasOwn(SHORT_FORMS, word) ? SHORT_FORMS[word] : word))
    .join('');
}
