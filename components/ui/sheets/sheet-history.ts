// Lets Back close a sheet. Opening one adds an "upper" history entry over the page's own, "lower" one. Closing it any
// other way leaves that entry in place, because going back by script would make the router drop the action or redirect
// that often follows. Instead the next sheet uses it again, and Back or Forward with no sheet open passes over it.

/** Both entries have the same `pair`. */
interface Mark {
  pair: number;
  isUpper: boolean;
}

interface OpenSheet {
  dialog: HTMLDialogElement | null;
  close(): void;
}

/** The topmost is last. */
const sheets = new Set<OpenSheet>();

/** Hears a step from one page to another ahead of the router, which a listener that is added later cannot. */
export const pageStep: { listener?: (event: PopStateEvent) => void } = {};

/** Returns what to call once the sheet has closed. */
export function closeOnBack(sheet: OpenSheet): () => void {
  sheets.add(sheet);
  if (!isOnSheetEntry()) addUpperEntry();

  return () => void sheets.delete(sheet);
}

export function isOnSheetEntry(): boolean {
  return readMark(history.state)?.isUpper === true;
}

/** Must run before the router starts listening, which then never hears of a step within a pair. */
export function watchSheetEntries(): () => void {
  const { pushState, replaceState } = history;

  // `popstate` does not say which entry was left.
  let current = readEntry();

  history.pushState = (...entry) => {
    // A lower entry that is left for another page is an ordinary one again.
    if (!readMark(entry[0])) history.scrollRestoration = 'auto';

    pushState.apply(history, entry);
    current = readEntry();
  };

  // The router drops all state but its own at each refresh.
  history.replaceState = (state, ...rest) => {
    replaceState.call(history, { sheet: readMark(history.state), ...state }, ...rest);
    current = readEntry();
  };

  function onStep(event: PopStateEvent): void {
    const left = current;
    current = readEntry();

    const mark = readMark(current.state);
    if (!mark || mark.pair !== readMark(left.state)?.pair) {
      pageStep.listener?.(event);
      return;
    }

    // The two are one page, whose filters or redirect may have changed the address of only one.
    event.stopImmediatePropagation();
    history.replaceState({ ...left.state, sheet: mark }, '', left.url);

    if (mark.isUpper) stepForward();
    else stepBack();
  }

  addEventListener('popstate', onStep);

  return () => {
    removeEventListener('popstate', onStep);
    Object.assign(history, { pushState, replaceState });
  };
}

function addUpperEntry(): void {
  const pair = Date.now();

  // Otherwise Back would scroll the page to where it was when its first sheet opened.
  history.scrollRestoration = 'manual';
  history.replaceState({ ...history.state, sheet: { pair, isUpper: false } }, '');

  history.pushState({ ...history.state, sheet: { pair, isUpper: true } }, '');
  history.scrollRestoration = 'auto';
}

function stepBack(): void {
  const open = listOpenSheets();
  const topmost = open.at(-1);

  // The sheet under it needs the upper entry again.
  if (open.length > 1) history.forward();

  if (topmost) topmost.close();
  else history.back();
}

function stepForward(): void {
  if (listOpenSheets().length === 0) history.forward();
}

/** The browser closes one by itself on Escape, or Android's Back, a moment before React hears of it. */
function listOpenSheets(): OpenSheet[] {
  return [...sheets].filter(({ dialog }) => dialog?.open);
}

function readEntry(): { state: { sheet?: Mark } | null; url: string } {
  return { state: history.state, url: location.href };
}

function readMark(state: { sheet?: Mark } | null): Mark | undefined {
  return state?.sheet;
}
