import type { AnswerLine } from '@/components/import/file/protocol';
import { applyImport, type Consent } from '@/lib/imports/apply-import';
import type { Importer, ImportOrder } from '@/lib/imports/importer';
import { type Previewed, previewImport } from '@/lib/imports/preview-import';
import { log } from '@/lib/log';
import { inBatches } from '@/lib/pace';
import { isRefusal } from '@/lib/refusal';
import { locum } from '../locum';
import { importQueue, type Place } from './queue';

const ROWS_IN_A_LINE = 250;
const CHARACTERS_IN_A_LINE = 100_000;
const PROGRESS_EVERY_MS = 100;

interface Run {
  importer: Importer;
  order: ImportOrder;
  consent?: Consent;
  place: Place;
  signal: AbortSignal;
  send(line: AnswerLine): void;
}

/** Waits for its turn, and previews or applies. A preview that nobody waits for is dropped, but an apply never is. */
export async function runImport(run: Run): Promise<Iterable<AnswerLine>> {
  const { importer, consent, place, signal, send } = run;

  async function work(): Promise<Iterable<AnswerLine>> {
    send({ isWaiting: false });

    // The wait may have been long.
    const started = { ...run, importer: { ...importer, acting: await locum().acting() } };

    return consent ? apply(started, consent) : preview(started);
  }

  try {
    if (importQueue().isBusy) send({ isWaiting: true });

    return (await place.inTurn(work, consent ? undefined : signal)) ?? [];
  } catch (error) {
    const requestId = importer.origin.request?.id ?? '';
    log.error({ error, requestId }, 'An import failed');

    return [{ failure: requestId }];
  }
}

async function preview({ importer, order }: Run): Promise<Iterable<AnswerLine>> {
  const previewed = await previewImport(importer, order);

  return isRefusal(previewed) ? [previewed] : slicePreview(previewed);
}

function* slicePreview({ preview: { rows, ...preview }, wrongRows = '' }: Previewed): Generator<AnswerLine> {
  for (const batch of inBatches(rows, ROWS_IN_A_LINE)) yield { rows: batch };

  for (let start = 0; start < wrongRows.length; start += CHARACTERS_IN_A_LINE)
    yield { wrongRows: wrongRows.slice(start, start + CHARACTERS_IN_A_LINE) };

  yield { preview };
}

async function apply({ importer, order, send }: Run, consent: Consent): Promise<AnswerLine[]> {
  let nextAt = 0;

  const applied = await applyImport(importer, order, consent, (progress) => {
    if (performance.now() < nextAt && progress.done < progress.total) return;

    nextAt = performance.now() + PROGRESS_EVERY_MS;
    send({ progress });
  });

  return [isRefusal(applied) ? applied : { applied }];
}
