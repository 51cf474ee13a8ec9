import { randomUUID } from 'node:crypto';
import type { Db } from '@/db/client';
import type { Mode } from '@/lib/company/mode';
import { applyImport } from '@/lib/imports/apply-import';
import type { Importer, ImportOrder } from '@/lib/imports/importer';
import { type KindName, type PreviewRow, problemWords } from '@/lib/imports/preview';
import { previewImport } from '@/lib/imports/preview-import';
import { actorOf, type Person } from '@/lib/people/person';
import { accepted } from './office';

type File = string | string[] | Buffer;
type Choices = Partial<ImportOrder> & { leavesOutWrong?: boolean };

/** Imports files as this person would from the page. Unless they are an admin, they do so as a manager. */
export function importingAs(db: Db, person: Person, mode: Mode = 'standalone', now?: Date) {
  const importer = (): Importer => ({
    db,
    origin: { actor: actorOf(person), source: 'app', request: { id: randomUUID() } },
    acting: { mode, now: now ?? new Date() },
    manager: person.is_admin ? undefined : person,
  });

  const order = (kind: KindName, file: File, choices: Choices = {}): ImportOrder => ({
    kind,
    fileName: `${kind}.csv`,
    bytes: Buffer.isBuffer(file) ? file : Buffer.from([file].flat().join('\n')),
    ...choices,
  });

  const preview = async (kind: KindName, file: File, choices?: Choices) =>
    accepted(await previewImport(importer(), order(kind, file, choices))).preview;

  return {
    importer,
    order,
    preview,

    /** Previews the file and applies it. A refusal fails the test. */
    async bring(kind: KindName, file: File, choices: Choices = {}) {
      const shown = await preview(kind, file, choices);
      if (!choices.leavesOutWrong && shown.counts.wrong > 0)
        throw new Error(shown.rows.flatMap(problemsOf).join('\n'));

      const consent = { stamp: shown.stamp, leavesOutWrong: choices.leavesOutWrong };

      return { ...shown, ...accepted(await applyImport(importer(), order(kind, file, choices), consent)) };
    },
  };
}

export function problemsOf(row: PreviewRow) {
  return row.problems.map(problemWords);
}
