import type { Db } from '@/db/client';
import { distinguish, listNamesakes } from '@/lib/directory/namesakes';
import type { Hospital } from '@/lib/hospitals/hospital';
import type { ImportContext } from '@/lib/imports/kind';
import { indexByName, preferActive } from '@/lib/imports/names/keys';
import { manages } from '@/lib/shifts/hospital/manages';
import { quote } from '@/lib/spreadsheets/cells/misread';
import type { ShiftRow } from '../fields';

export interface HospitalList {
  /** The open hospital of that name. Otherwise the row is wrong. */
  find(row: ShiftRow, name: string): Hospital | undefined;
  get(id: number | null): Hospital | undefined;
  /** With its town, if another has its name. A row can name it so. */
  describe(hospital: Hospital): string;
}

/** A manager's has only their own hospitals, so that no suggestion names somebody else's. */
export async function loadHospitalList(db: Db, { manager }: ImportContext): Promise<HospitalList> {
  const all = await db.selectFrom('hospitals').selectAll().orderBy('id').execute();
  const hospitals = all.filter(({ id }) => !manager || manages(manager, { hospital_id: id }));

  const namesakes = await listNamesakes(db, 'hospitals');
  const describe = ({ id, name }: Hospital): string => distinguish(namesakes, id, name);

  const byId = new Map<number | null, Hospital>(hospitals.map((hospital) => [hospital.id, hospital]));
  const byName = indexByName(hospitals, ({ name }) => name);
  const byDescription = indexByName(hospitals, describe);

  return {
    find(row, name) {
      const reject = (predicate: string): undefined => row.reject('hospital', `${quote(name)} ${predicate}`);
      const named = byName.find(name);

      const found = preferActive(named.length > 0 ? named : byDescription.find(name));
      const exact = found.filter((hospital) => hospital.name === name);
      const [hospital, another] = exact.length > 0 ? exact : found;

      if (!hospital) {
        const unknown = manager ? 'is not one of your hospitals.' : 'is not a hospital that Locum knows.';

        return reject(`${unknown}${byName.suggest(name)}`);
      }

      if (another) {
        const choices = [hospital, another].map((one) => quote(describe(one))).join(' or ');

        return reject(`is the name of several hospitals. Say which, like ${choices}.`);
      }

      return hospital.is_active ? hospital : reject('is closed.');
    },

    get: (id) => byId.get(id),
    describe,
  };
}
