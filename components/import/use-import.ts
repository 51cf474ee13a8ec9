import { useEffect, useEffectEvent, useRef, useState } from 'react';
import { useReadAgain } from '@/components/shell/cache/read-again';
import type { Applied, Consent } from '@/lib/imports/apply-import';
import type { KindName, Mapping, OtherKind } from '@/lib/imports/preview';
import type { Previewed } from '@/lib/imports/preview-import';
import { isRefusal, type Refusal } from '@/lib/refusal';
import { type ChosenFile, readChosen } from './file/chosen-file';
import { type Answer, type News, sendFile } from './file/send-file';
import { useUndoNews } from './history/undo-news';

export interface Order {
  file: ChosenFile;
  mapping: Mapping;
  hospitalId?: number;
}

export interface ImportState {
  order?: Order;
  /** The file's last preview. It can be applied only while there is no work and no trouble. */
  previewed?: Previewed;
  work?: News & { step: 'previewing' | 'applying' };
  trouble?: Refusal & Partial<Pick<OtherKind, 'likelier'>> & { wasApplying?: boolean };
  /** Why the user is shown the preview again. */
  remark?: string;
  applied?: Applied;
}

export interface Importing extends ImportState {
  choose(source: File | string): void;
  /** Previews the file again, with these changes. */
  revise(change?: Partial<Order>): void;
  apply(leavesOutWrong: boolean): void;
  startOver(): void;
}

const STALE =
  'Something changed in Locum after the preview, so nothing was saved. This is how the file stands now.';

const SAME_COLUMNS =
  'This file has the same columns as the last one, and they are read as you mapped them there.';

/** One file's way from being chosen to being applied. The server keeps nothing, so each step sends the file. */
export function useImport(kind: KindName, address: string, firstFile?: ChosenFile): Importing {
  const [state, setState] = useState<ImportState>({});
  const { order, previewed } = state;

  const previewing = useRef<AbortController>(undefined);
  const isApplying = useRef(false);
  const lastMapped = useRef<{ mapping: Mapping; columns: string }>(undefined);
  const readAgain = useReadAgain();

  const start = useEffectEvent(() => firstFile && preview({ file: firstFile, mapping: {} }));

  useEffect(() => {
    void start();
    return () => previewing.current?.abort();
  }, []);

  useUndoNews((importId) => {
    if (state.applied?.importId === importId) startOver();
    else if (previewed && !state.applied) revise();
  });

  function send({ file, ...choices }: Order, consent?: Consent, signal?: AbortSignal): Promise<Answer> {
    return sendFile({
      address,
      bytes: file.bytes,
      choices: { kind, fileName: file.name, ...choices, consent },
      signal,
      onNews: (news) => setState((now) => (now.work ? { ...now, work: { ...now.work, ...news } } : now)),
    });
  }

  async function preview(
    next: Order,
    kept: Pick<ImportState, 'previewed' | 'remark'> = {},
  ): Promise<Previewed | undefined> {
    previewing.current?.abort();
    previewing.current = new AbortController();
    const { signal } = previewing.current;

    setState({ order: next, previewed: kept.previewed, work: { step: 'previewing' } });

    const answer = await send(next, undefined, signal);
    if (signal.aborted) return undefined;

    if (isRefusal(answer)) setState({ order: next, previewed: kept.previewed, trouble: answer });
    else if ('preview' in answer) setState({ order: next, previewed: answer, remark: kept.remark });

    // An apply whose answer was lost may be among the past imports by now.
    if (state.trouble?.wasApplying && !isRefusal(answer)) readAgain();

    return 'preview' in answer ? answer : undefined;
  }

  async function choose(source: File | string): Promise<void> {
    const file = await readChosen(source);
    if (isApplying.current) return;
    if (typeof file === 'string') return startOver({ refused: 'unreadable', message: file });

    // A file that has been mended keeps what was said about it. Another must not inherit its hospital.
    const isSame = !file.isPasted && file.name === order?.file.name;
    const shown = await preview(isSame ? { ...order, file } : { file, mapping: {} });

    const { mapping, columns } = lastMapped.current ?? {};
    if (mapping && shown && !isSame && listColumns(shown) === columns)
      await preview({ file, mapping }, { previewed: shown, remark: SAME_COLUMNS });
  }

  async function apply(leavesOutWrong: boolean): Promise<void> {
    if (!order || !previewed || state.work || isApplying.current) return;

    isApplying.current = true;
    setState({ order, previewed, work: { step: 'applying' } });

    const answer = await send(order, { stamp: previewed.preview.stamp, leavesOutWrong });
    isApplying.current = false;

    if ('applied' in answer) {
      setState({ order, previewed, applied: answer.applied });
      readAgain();
    } else if (isRefusal(answer) && answer.refused === 'stale') {
      await preview(order, { previewed, remark: STALE });
    } else if (isRefusal(answer)) {
      setState({ order, previewed, trouble: { ...answer, wasApplying: true } });
    }
  }

  function revise(change?: Partial<Order>): void {
    if (!order || isApplying.current) return;
    if (change?.mapping && previewed)
      lastMapped.current = { mapping: change.mapping, columns: listColumns(previewed) };

    void preview({ ...order, ...change }, { previewed });
  }

  function startOver(trouble?: Refusal): void {
    previewing.current?.abort();
    setState({ trouble });
  }

  return { ...state, choose, revise, apply, startOver: () => startOver() };
}

function listColumns({ preview }: Previewed): string {
  return preview.columns.map(({ name }) => name).join('\n');
}
