import type { Db } from '@/db/client';
import { auditFiltersOf } from '@/lib/audit/filters';
import { auditCursorOf } from '@/lib/audit/rows';
import { type Told, tellStory } from '@/lib/audit/story';
import { wiwHistory } from '@/lib/wheniwork/history';

/** The page of the audit trail that this query string asks for. */
export function storyAt(db: Db, query: string, next?: string | null) {
  return tellStory(db, wiwHistory, auditFiltersOf(new URLSearchParams(query)), auditCursorOf(next ?? ''));
}

/** Oldest first, as a timeline words them, without the rows that only echo another. */
export function sentencesOf(rows: Told[]) {
  return rows
    .filter((row) => !row.isEcho)
    .map(({ actor, deed, topic }) => [actor, deed, topic?.brief ?? topic?.words].filter(Boolean).join(' '))
    .reverse();
}
