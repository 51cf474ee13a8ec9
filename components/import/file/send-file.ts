import type { Applied } from '@/lib/imports/apply-import';
import type { PreviewRow, Progress } from '@/lib/imports/preview';
import type { Previewed } from '@/lib/imports/preview-import';
import type { Refusal } from '@/lib/refusal';
import { type AnswerLine, CHOICES_HEADER, type Choices, FILE_TYPE } from './protocol';

/** After `lost` nobody knows what the server did. After any other refusal it has saved nothing. */
export type Answer = Previewed | { applied: Applied } | Refusal;

export interface News {
  isWaiting?: boolean;
  progress?: Progress;
}

interface Sending {
  address: string;
  bytes: Blob;
  choices: Choices;
  signal?: AbortSignal;
  onNews(news: News): void;
}

const LOST = { refused: 'lost', message: 'No answer came. Check your connection and try again.' };

/** For answers that are not the route's own, or that need other words on the page. */
const SENTENCES: Record<number, string> = {
  401: 'You have been signed out. Sign in again in another tab, and then try again here.',
  404: 'You can no longer import here.',
  413: 'The file is larger than this server takes. Split it.',
  431: 'Too many columns are mapped by hand. Rename or delete some in the file.',
};

export async function sendFile({ address, bytes, choices, signal, onNews }: Sending): Promise<Answer> {
  const headers = {
    'Content-Type': FILE_TYPE,
    [CHOICES_HEADER]: encodeURIComponent(JSON.stringify(choices)),
  };

  try {
    const response = await fetch(address, { method: 'POST', headers, body: bytes, signal });
    if (response.ok && response.body) return await readAnswer(response.body, onNews);
    if (response.status >= 500) return LOST;

    return { refused: 'turned_away', message: SENTENCES[response.status] ?? (await response.json()).error };
  } catch {
    return LOST;
  }
}

async function readAnswer(body: ReadableStream<Uint8Array>, onNews: Sending['onNews']): Promise<Answer> {
  const rows: PreviewRow[] = [];
  let wrongRows: string | undefined;

  for await (const line of readLines(body)) {
    if ('rows' in line) rows.push(...line.rows);
    else if ('wrongRows' in line) wrongRows = (wrongRows ?? '') + line.wrongRows;
    else if ('preview' in line) return { preview: { ...line.preview, rows }, wrongRows };
    else if ('applied' in line || 'refused' in line) return line;
    else if ('failure' in line) return describeFailure(line.failure);
    else onNews(line);
  }

  return LOST;
}

function describeFailure(reference: string): Refusal {
  return { refused: 'failed', message: `Something went wrong in Locum. Its log has it under ${reference}.` };
}

async function* readLines(body: ReadableStream<Uint8Array>): AsyncGenerator<AnswerLine> {
  const reader = body.getReader();
  const decoder = new TextDecoder();
  let unfinished = '';

  for (let read = await reader.read(); !read.done; read = await reader.read()) {
    const lines = (unfinished + decoder.decode(read.value, { stream: true })).split('\n');
    unfinished = lines.pop() ?? '';

    for (const line of lines) if (line) yield JSON.parse(line);
  }
}
