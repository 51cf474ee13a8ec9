import type { Db } from '@/db/client';
import { readAuditFilters } from '@/lib/audit/filters';
import { mirrorHistory } from '@/lib/audit/mirror-history';
import { readAuditCursor } from '@/lib/audit/rows';
import { type Told, tellStory } from '@/lib/audit/story';

/** The page of the audit trail that this query string asks for. */
export function storyAt(db: Db, query: string, next?: string | null) {
  return tellStory(
    db,
    mirrorHistory,
    readAuditFilters(new URLSearchParams(query)),
    readAuditCursor(next ?? ''),
  );
}

/** Oldest first, as a timeline words them, without the rows that only echo another. */
export function sentencesOf(rows: Told[]) {
  return rows
    .filter((row) => !row.isEcho)
    .map(
      ({ actor, deed, topic, ending = '' }) =>
        [actor, deed, topic?.brief ?? topic?.words].filter(Boolean).join(' ') + ending,
    )
    .reverse();
}
