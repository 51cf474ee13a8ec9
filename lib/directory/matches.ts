import { type RawBuilder, sql } from 'kysely';
import { hasWords } from '@/db/conditions';

/** What a person or a hospital is found by. */
export const SEARCHED_TEXT = {
  people: sql`concat_ws(' ', people.name, people.email, people.phone)`,
  hospitals: sql`concat_ws(' ', hospitals.name, hospitals.address, hospitals.town, hospitals.phone)`,
};

/** For the office's lists, where When I Work's id finds them too. It is a condition on `people`. */
export function matchesPerson(search: string): RawBuilder<boolean> {
  return hasWords(sql`concat_ws(' ', people.wiw_id, ${SEARCHED_TEXT.people})`, search);
}

/** The same on `hospitals`. */
export function matchesHospital(search: string): RawBuilder<boolean> {
  return hasWords(sql`concat_ws(' ', hospitals.wiw_id, ${SEARCHED_TEXT.hospitals})`, search);
}
