import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import type { Page } from '@playwright/test';
import type Axe from 'axe-core';

declare const axe: typeof Axe;

const SOURCE = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');

/** The only ones of axe's default rules that look at colors. */
export const COLOR_RULES = ['color-contrast', 'link-in-text-block'];

/** What axe's default rules, or only these, find on the page, each with its first element. */
export async function listViolations(page: Page, runOnly?: string[]) {
  // Loading axe costs more than running it, so a document gets it once.
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(SOURCE);

  return page.evaluate(async (runOnly) => {
    // `expectAccessible` waits for the title itself. Next takes it out for an instant each time that a page is read again.
    const rules = { 'document-title': { enabled: false } };
    const { violations } = await axe.run({ rules, resultTypes: ['violations'], ...(runOnly && { runOnly }) });

    return violations.map(({ id, nodes }) => `${id}: ${nodes[0]?.html}`);
  }, runOnly);
}
