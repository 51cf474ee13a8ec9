import { type AnswerLine, CHOICES_HEADER, type Choices, FILE_TYPE } from '@/components/import/file/protocol';
import { SYSTEM } from '@/db/transact';
import { fingerprintOf } from '@/lib/fingerprint';
import { undoImport } from '@/lib/imports/undo-import';
import { submit } from '@/tests/app/submit';
import { startServer } from '@/tests/support/processes';
import type { BenchCompany } from './company';
import { duration, ensure, median, repeat, report, timed } from './measure';
import { type Format, writeShiftFile } from './shift-files';

const FILES: [Format, number][] = [
  ['CSV', 1_000],
  ['CSV', 10_000],
  ['xlsx', 10_000],
  ['CSV', 20_000],
];
const WARM_UP_ROWS = 200;
const ORIGIN = { actor: SYSTEM, source: 'command' } as const;

interface Office {
  company: BenchCompany;
  url: string;
  cookie: string;
}

export async function benchSpreadsheets(company: BenchCompany) {
  // The pushes are queued, but no server can send them: one file's would run under the next one's measurement.
  await company.store.ensureBuilt();
  const server = await startServer({ ...company.env, WIW_KEY: '', WIW_EMAIL: '', WIW_PASSWORD: '' });

  try {
    const office = { company, url: server.url, cookie: await company.signInAsAdmin() };

    await measureFile(office, await writeShiftFile(company, 'CSV', WARM_UP_ROWS, 0), WARM_UP_ROWS);

    for (const [index, [format, count]] of FILES.entries()) {
      const times = await measureFile(office, await writeShiftFile(company, format, count, index + 1), count);
      const words = Object.entries(times).map(([step, time]) => `${step} ${duration(time)}`);

      report(company, `Import of ${count} shifts, ${format}`, words.join(', '));
    }
  } finally {
    await server.stop();
  }
}

async function measureFile(office: Office, file: Buffer, count: number) {
  const { stamp, counts } = await preview(office, file);
  ensure(counts.new === count, `the preview has ${JSON.stringify(counts)}`);

  let importId = 0;

  return {
    preview: median(await repeat(3, () => timed(() => preview(office, file)))),
    apply: await timed(async () => {
      importId = await apply(office, file, stamp);
    }),
    'preview again': await timed(async () =>
      ensure(
        (await preview(office, file)).counts.unchanged === count,
        'the same file would change something',
      ),
    ),
    undo: await timeUndo(office, importId),
  };
}

export async function preview(office: Office, file: Buffer) {
  const last = await send(office, file);
  ensure('preview' in last, `a preview ended in ${JSON.stringify(last)}`);

  return last.preview;
}

export async function apply(office: Office, file: Buffer, stamp: string) {
  const last = await send(office, file, { stamp });
  ensure('applied' in last && last.applied.importId, `an import ended in ${JSON.stringify(last)}`);

  return last.applied.importId;
}

/** The press that confirms. The question before it is worked out here, and is not timed. */
async function timeUndo({ company, url, cookie }: Office, id: number) {
  const { db, locum } = company;

  const question = await undoImport({ db, origin: ORIGIN, acting: await locum.acting() }, id);
  ensure('question' in question, `an undo ended in ${JSON.stringify(question)}`);

  const confirmations = String(new URLSearchParams({ preview: fingerprintOf(question) }));
  const fields = { import: String(id), confirmations };

  const time = await timed(async () =>
    (await submit(url, 'admin/import undo', '/admin/import', fields, cookie)).arrayBuffer(),
  );

  const past = await db.selectFrom('imports').select('undone_at').where('id', '=', id).executeTakeFirst();
  ensure(past?.undone_at, 'an import was not undone');

  return time;
}

/** As the page sends it. The whole answer is read, and only its last line is parsed. */
async function send(
  { url, cookie }: Office,
  file: Buffer,
  consent?: Choices['consent'],
): Promise<AnswerLine> {
  const choices: Choices = { kind: 'shifts', fileName: 'shifts', consent };

  const response = await fetch(`${url}/api/import`, {
    method: 'POST',
    body: new Uint8Array(file),
    headers: {
      cookie,
      'content-type': FILE_TYPE,
      [CHOICES_HEADER]: encodeURIComponent(JSON.stringify(choices)),
    },
  });
  const text = (await response.text()).trimEnd();
  ensure(response.ok, `an import was answered with ${response.status}: ${text}`);

  return JSON.parse(text.slice(text.lastIndexOf('\n') + 1));
}
