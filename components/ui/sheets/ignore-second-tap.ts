const DOUBLE_TAP_MS = 450;

let isTouch = false;
let timer: ReturnType<typeof setTimeout> | undefined;

if (typeof window !== 'undefined')
  addEventListener('pointerdown', ({ pointerType }) => (isTouch = pointerType === 'touch'), {
    capture: true,
  });

/**
 * For a sheet that has just come or gone. The second half of a double tap would land on whatever is there now:
 * Confirm, the backdrop or a tab.
 */
export function ignoreSecondTap(dialog: HTMLDialogElement | null): void {
  if (!isTouch) return;

  document.body.style.pointerEvents = 'none';
  dialog?.setAttribute('closedby', 'closerequest');

  clearTimeout(timer);
  timer = setTimeout(() => (document.body.style.pointerEvents = ''), DOUBLE_TAP_MS);
  setTimeout(() => dialog?.setAttribute('closedby', 'any'), DOUBLE_TAP_MS);
}
