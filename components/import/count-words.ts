import type { Counts } from '@/lib/imports/preview';

/** Of an import that was applied: "38 new, 2 changed, 1 left out" */
export function describeSaved({ wrong, ...counts }: Counts): string {
  return Object.entries({ ...counts, 'left out': wrong })
    .filter(([, count]) => count > 0)
    .map(([word, count]) => `${count.toLocaleString('en-US')} ${word}`)
    .join(', ');
}
