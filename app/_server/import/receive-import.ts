import { type Choices, FILE_TYPE, TOO_LARGE } from '@/components/import/file/protocol';
import { minutesToWait } from '@/lib/auth/limits';
import { findNamed } from '@/lib/company/choices';
import type { Importer } from '@/lib/imports/importer';
import type { Person } from '@/lib/people/person';
import { LARGEST_FILE } from '@/lib/spreadsheets/sheet';
import { countOf } from '@/lib/words';
import { refusal } from '../routes/answers';
import { bodyWithin } from '../routes/body';
import { jsonLines } from '../routes/json-lines';
import { type ImportRole, loadImporter } from './importer';
import { importQueue } from './queue';
import { readChoices } from './read-choices';
import { runImport } from './run-import';

/** Previews or applies the file in a request's body, for a person who has been checked. The body is read last. */
export async function receiveImport(request: Request, person: Person, role: ImportRole): Promise<Response> {
  const { headers, signal } = request;
  if (headers.get('content-type')?.split(';')[0]?.trim().toLowerCase() !== FILE_TYPE)
    return refusal(415, `The body must be ${FILE_TYPE}.`);

  const choices = readChoices(headers);
  if (choices instanceof Response) return choices;

  const importer = await loadImporter(person, role);
  if (!(await isHospitalAllowed(importer, choices))) return refusal(400, 'Choose a hospital from the list.');

  const minutes = await minutesToWait(importer.db, [['import by', String(person.id)]]);
  if (minutes) return refusal(429, `Too many files were sent. Try again in ${countOf(minutes, 'minute')}.`);

  const place = importQueue().join(person.id);
  if (typeof place === 'string') return refusal(429, place);

  const bytes = await bodyWithin(request, LARGEST_FILE).catch(() => null);
  if (!bytes) {
    place.leave();
    return bytes === null ? refusal(400, 'The file did not arrive whole.') : refusal(413, TOO_LARGE);
  }

  const { consent, ...about } = choices;

  return jsonLines({
    work: (send) => runImport({ importer, order: { ...about, bytes }, consent, place, signal, send }),
    signal,
    onEnd: place.leave,
  });
}

async function isHospitalAllowed({ db, manager }: Importer, { hospitalId }: Choices): Promise<boolean> {
  if (hospitalId === undefined) return true;
  if (manager) return manager.managed_hospital_ids.includes(hospitalId);

  return (await findNamed(db, 'hospitals', hospitalId)) !== undefined;
}
