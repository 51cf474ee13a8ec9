import { expect, type Locator, type Page } from '@playwright/test';

const SMALL_PHONE = { width: 360, height: 640 };

/**
 * On a small phone with text at 200%, neither the page nor an open sheet scrolls sideways, and the main button, if one
 * is given, can be pressed without scrolling. The page is then put back as it was.
 */
export async function expectFitsLargeText(page: Page, mainButton?: Locator) {
  const viewport = page.viewportSize() ?? SMALL_PHONE;
  const scrolled = await page.evaluate(() => scrollY);

  await page.setViewportSize(SMALL_PHONE);
  await showAt(page, '32px', 0);

  expect(await page.evaluate(listOverflows, SMALL_PHONE.width), 'wider than the screen').toEqual([]);
  if (mainButton)
    await expect.poll(() => mainButton.evaluate(isOnTop), 'the main button is in view').toBe(true);

  await page.setViewportSize(viewport);
  await showAt(page, '', scrolled);
}

function showAt(page: Page, fontSize: string, top: number) {
  return page.evaluate(
    ({ fontSize, top }) => {
      document.documentElement.style.fontSize = fontSize;
      scrollTo({ top });
    },
    { fontSize, top },
  );
}

/** Each box that is too wide, with the last thing in it that sticks out. */
function listOverflows(width: number): string[] {
  const boxes = [document.documentElement, ...document.querySelectorAll('dialog[open]')];

  return boxes
    .filter((box) => box.scrollWidth > width)
    .map((box) => {
      const culprit = [...box.querySelectorAll('*')].findLast(
        (part) => part.getBoundingClientRect().right > width,
      );

      return `${box.localName} is ${box.scrollWidth} px: ${culprit?.outerHTML.slice(0, 200)}`;
    });
}

function isOnTop(element: Element): boolean {
  const { x, y, width, height } = element.getBoundingClientRect();

  return [y + 2, y + height - 2].every((edge) =>
    element.contains(document.elementFromPoint(x + width / 2, edge)),
  );
}
