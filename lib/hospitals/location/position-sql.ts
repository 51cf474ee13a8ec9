import { sql } from 'kysely';

/** `positionOf`, for a query that has `hospitals`. */
export const POSITION = {
  latitude: sql<number | null>`coalesce(hospitals.latitude, hospitals.zip_latitude)`,
  longitude: sql<number | null>`coalesce(hospitals.longitude, hospitals.zip_longitude)`,
};
