import { type RawBuilder, sql } from 'kysely';
import { hasWords } from '@/db/conditions';

/** What the office finds a person by, as a condition on `people`. */
export function matchesPerson(search: string): RawBuilder<boolean> {
  return hasWords(sql`concat_ws(' ', people.wiw_id, people.name, people.email, people.phone)`, search);
}

/** What the office finds a hospital by, as a condition on `hospitals`. */
export function matchesHospital(search: string): RawBuilder<boolean> {
  return hasWords(
    sql`concat_ws(' ', hospitals.wiw_id, hospitals.name, hospitals.address, hospitals.town, hospitals.phone)`,
    search,
  );
}
