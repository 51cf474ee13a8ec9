// Each build has its own server actions, so a tab that outlives its build must reload. Next also reloads it unasked,
// at its next refresh. So a page always leaves a note as it goes, which the next page heeds only after an upgrade.
import { unstable_isUnrecognizedActionError } from 'next/navigation';
import { useEffect, useEffectEvent } from 'react';

const KEY = 'locum.last-page';
const RELOAD_TIMEOUT_MS = 10_000;

/** Fired when a form explains the reload itself. In a sheet it must, since the page behind is out of reach. */
export const FORM_RESTORED = 'locum-form-restored';

export interface LastPage {
  /** Without the query, which may hold a sign-in token. */
  path: string;
  build?: string;
  /** What the server did not recognize, if that is why the page reloaded. */
  refused?: 'form' | 'poll';
  /** What was typed. Several forms may share a key. */
  drafts: [key: string, draft: unknown][];
}

const draftReaders = new Set<() => [key: string, draft: unknown]>();
const reloadBlockers: (() => boolean)[] = [];

let refused: LastPage['refused'];
let lastPage: LastPage | undefined;

if (typeof window !== 'undefined') {
  lastPage = takeLastPage();
  window.addEventListener('pagehide', leaveNote);
}

/** The page that was here before an upgrade reloaded it, if one did. */
export function findPageBeforeUpgrade(): LastPage | undefined {
  return lastPage;
}

export function forgetPageBeforeUpgrade(): void {
  lastPage = undefined;
}

/** Whether the server turned an action away, without running it, because it is from another build. */
export const isFromOtherBuild: (error: unknown) => boolean = unstable_isUnrecognizedActionError;

/** Resolves only if the page is still here: at once if a reload would lose something, or later if it stalls. */
export async function reloadForUpgrade(cause: 'form' | 'poll'): Promise<void> {
  // While machines are upgraded in turn, a reload can bring the same build again. Nobody's tap paces a poll.
  const wouldLoop = cause === 'poll' && (refused || (lastPage?.refused && lastPage.build === currentBuild()));
  if (wouldLoop || reloadBlockers.some((blocks) => blocks())) return;

  refused = cause;
  if (!leaveNote()) return;

  location.reload();
  await new Promise((resolve) => setTimeout(resolve, RELOAD_TIMEOUT_MS));
}

/** For whatever exists only in this page's memory and must not be lost. */
export function blockReloadWhile(blocks: () => boolean): void {
  reloadBlockers.push(blocks);
}

/** Carries what `read` returns across an upgrade, and offers it to `restore`, which says whether it was its own. */
export function useDraft<T>(key: string, read: () => T | undefined, restore: (draft: T) => boolean): void {
  const readLatest = useEffectEvent(read);
  const restoreLatest = useEffectEvent(restore);

  useEffect(() => {
    const reader = (): [string, unknown] => [key, readLatest()];
    draftReaders.add(reader);

    const drafts = lastPage?.path === location.pathname ? lastPage.drafts : [];
    const index = drafts.findIndex(([kept, draft]) => kept === key && restoreLatest(draft as T));
    if (index >= 0) drafts.splice(index, 1);

    return () => void draftReaders.delete(reader);
  }, [key]);
}

function leaveNote(): boolean {
  const drafts = [...draftReaders].map((read) => read()).filter(([, draft]) => draft);
  const page: LastPage = { path: location.pathname, build: currentBuild(), refused, drafts };

  try {
    sessionStorage.setItem(KEY, JSON.stringify(page));
    return true;
  } catch {
    return false;
  }
}

function takeLastPage(): LastPage | undefined {
  try {
    const page: LastPage | null = JSON.parse(sessionStorage.getItem(KEY) ?? 'null');
    sessionStorage.removeItem(KEY);

    // A page that is not found starts in a bare document, which names no build.
    const isOtherBuild = currentBuild() !== undefined && page?.build !== currentBuild();
    const wasUpgraded = page?.path === location.pathname && (page.refused || isOtherBuild);
    return wasUpgraded ? page : undefined;
  } catch {
    return undefined;
  }
}

function currentBuild(): string | undefined {
  return document.documentElement.dataset.build;
}
