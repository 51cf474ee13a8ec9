// Lets Back close a sheet. Opening one adds an "upper" history entry over the page's own, "lower" one. Closing it any
// other way leaves that entry in place, because going back by script would make the router drop the action or redirect
// that often follows. Instead the next sheet uses it again, and Back or Forward with no sheet open passes over it.

/** Both entries have the same `pair`. */
interface Mark {
  pair: number;
  isUpper: boolean;
}

/** How to close each open sheet, the topmost last. */
const openSheets: (() => void)[] = [];

/** Returns what to call once the sheet has closed. */
export function closeOnBack(close: () => void): () => void {
  openSheets.push(close);
  if (!isOnSheetEntry()) addUpperEntry();

  return () => void openSheets.splice(openSheets.indexOf(close), 1);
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
    if (!mark || mark.pair !== readMark(left.state)?.pair) return;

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
  const closeTopmost = openSheets.at(-1);

  // The sheet under it needs the upper entry again.
  if (openSheets.length > 1) history.forward();

  if (closeTopmost) closeTopmost();
  else history.back();
}

function stepForward(): void {
  if (openSheets.length === 0) history.forward();
}

function readEntry(): { state: { sheet?: Mark } | null; url: string } {
  return { state: history.state, url: location.href };
}

function readMark(state: { sheet?: Mark } | null): Mark | undefined {
  return state?.sheet;
}
