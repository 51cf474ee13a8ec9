import { type AnswerLine, CHOICES_HEADER, type Choices, FILE_TYPE } from '@/components/import/file/protocol';
import { addDays } from '@/lib/time/days';
import type { ChaosCompany } from '../company';
import { compare, type Scene, type Traffic } from './traffic';

const [MOST_FILES, ROWS] = [60, 6];

interface File {
  name: string;
  text: string;
  /** Each row has notes of its own, by which its shift is known. */
  notes: string[];
}

/** The office previews and applies one spreadsheet of shifts after another. */
export const imports: Traffic = async (scene) => {
  const { company, newDice, pause } = scene;
  const random = newDice();
  const told: { file: File; isConfirmed: boolean }[] = [];

  while (told.length < MOST_FILES && (await pause(random, 2, 5))) {
    const file = writeFile(company, told.length);

    told.push({ file, isConfirmed: await bring(scene, file, random.chance(0.5)) });
  }

  return async () => {
    const faults = await Promise.all(
      told.map(({ file, isConfirmed }) => checkImport(company, file, isConfirmed)),
    );

    return { happened: told.filter(({ isConfirmed }) => isConfirmed).length, faults: faults.flat() };
  };
};

/** Its shifts come after all the others. */
function writeFile({ offers }: ChaosCompany, number: number): File {
  const name = `file-${number}.csv`;
  const firstDay = addDays(offers.at(-1)!.starts_on, 2 + number * ROWS);

  const notes = Array.from({ length: ROWS }, (_, row) => `${name} row ${row}`);
  const rows = notes.map(
    (note, row) => `Alder Animal Hospital,General Practice,${addDays(firstDay, row)},8:00 am,6:00 pm,${note}`,
  );

  return { name, notes, text: ['Hospital,Position,Date,Start,End,Notes', ...rows].join('\n') };
}

/** Whether the office was told that it is saved. One who insists sends the same consent again. */
async function bring(scene: Scene, file: File, insists: boolean) {
  const shown = await upload(scene, file, true);
  const stamp = shown && 'preview' in shown ? shown.preview.stamp : undefined;

  const result = stamp ? await upload(scene, file, insists, { stamp }) : shown;
  if (result && !('applied' in result))
    scene.client.log.failures.push(`${file.name}: ${JSON.stringify(result)}`);

  return result !== undefined && 'applied' in result;
}

/** The last line of the answer. */
async function upload(
  { company, client }: Scene,
  file: File,
  insists: boolean,
  consent?: Choices['consent'],
) {
  const choices: Choices = { kind: 'shifts', fileName: file.name, consent };

  const answer = await client.send(insists, async () => {
    const response = await fetch(`${company.url}/api/import`, {
      method: 'POST',
      body: file.text,
      headers: {
        cookie: company.adminCookie,
        'content-type': FILE_TYPE,
        [CHOICES_HEADER]: encodeURIComponent(JSON.stringify(choices)),
      },
    });

    return { status: response.status, body: await response.text() };
  });

  return answer && (JSON.parse(answer.body.trim().split('\n').at(-1)!) as AnswerLine);
}

/** One whose answer was lost may have gone either way, but wholly, once, and in both apps. */
async function checkImport({ account, db }: ChaosCompany, { name, notes }: File, isConfirmed: boolean) {
  const records = await db.selectFrom('imports').select('id').where('file_name', '=', name).execute();
  const shifts = await db.selectFrom('shifts').select('notes').where('notes', 'in', notes).execute();

  const remembered = await db
    .selectFrom('imported_shifts')
    .innerJoin('imports', 'imports.id', 'import_id')
    .innerJoin('shifts', 'shifts.id', 'shift_id')
    .select('notes')
    .where('file_name', '=', name)
    .execute();

  const isApplied = isConfirmed || records.length > 0;
  const notesOf = (rows: { notes: string }[]) => rows.map((row) => row.notes).toSorted();

  return [
    ...compare(`The number of imports of ${name}`, isApplied ? 1 : 0, { Locum: records.length }),
    ...compare(`The shifts of ${name}`, isApplied ? notes : [], {
      Locum: notesOf(shifts),
      'its record for undoing': notesOf(remembered),
      WIW: notesOf(account.shifts.filter((shift) => notes.includes(shift.notes))),
    }),
  ];
}
