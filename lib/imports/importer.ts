import type { Db } from '@/db/client';
import type { Origin } from '@/db/transact';
import type { Acting } from '@/lib/acting';
import { listNamed } from '@/lib/company/choices';
import { getCompany } from '@/lib/company/company';
import type { Person } from '@/lib/people/person';
import { listManagedHospitals } from '@/lib/shifts/hospital/manage';
import { dayAt } from '@/lib/time/zones';
import type { ImportContext } from './kind';
import { indexByName } from './names/keys';
import type { KindName, Mapping } from './preview';

/** Who is importing, and when. */
export interface Importer {
  db: Db;
  origin: Origin;
  acting: Acting;
  /** Set for a hospital's manager, who can bring only requests for shifts. Without it, this is the office. */
  manager?: Person;
}

/** A file, and all that the user has said about it. Nothing is kept between the preview and applying, so both get it. */
export interface ImportOrder {
  kind: KindName;
  fileName: string;
  bytes: Buffer;
  mapping?: Mapping;
  /** The hospital of the shifts whose rows name none. */
  hospitalId?: number;
}

export async function loadContext(
  { db, acting, manager }: Importer,
  hospitalId?: number,
): Promise<ImportContext> {
  const today = dayAt(acting.now, (await getCompany(db)).time_zone);
  const [onlyId, anotherId] = manager?.managed_hospital_ids ?? [];

  const hospitals = await (manager ? listManagedHospitals(db, manager) : listNamed(db, 'hospitals'));
  const byName = indexByName(hospitals, ({ name }) => name);
  const isHospitalName = (name: string): boolean => byName.find(name).length > 0;

  return {
    ...acting,
    today,
    manager,
    isHospitalName,
    hospitalId: hospitalId ?? (anotherId ? undefined : onlyId),
  };
}
