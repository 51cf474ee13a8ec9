import type { Db } from '@/db/client';
import { auditFiltersOf } from '@/lib/audit/filters';
import { mirrorHistory } from '@/lib/audit/mirror-history';
import { auditCursorOf } from '@/lib/audit/rows';
import { type Told, tellStory } from '@/lib/audit/story';

/** The page of the audit trail that this query string asks for. */
export function storyAt(db: Db, query: string, next?: string | null) {
  return tellStory(db, mirrorHistory, auditFiltersOf(new URLSearchParams(query)), auditCursorOf(next ?? ''));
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
