import type { Db } from '@/db/client';
import type { Person } from '@/lib/people/person';
import { accessOf } from '@/lib/rollout/access';
import type { NoticeKind, Reader, Wording } from './notice';
import type { StoredNotice } from './stored';
import { NOTICE_TYPES } from './types';

export interface Worded {
  /** What to send, oldest first. */
  wordings: Wording[];
  /** The notices that those words speak for, repeats included. The others are no longer true. */
  told: StoredNotice[];
}

/** Words one person's notices from the records as they are now, and says each thing once. */
export async function wordNotices(db: Db, person: Person, notices: StoredNotice[]): Promise<Worded> {
  const access = await accessOf(db, person);
  const can = { schedule: access.has('schedule'), clock: access.has('time-clock') };
  const reader = { db, person, can, now: new Date() };

  const byTopic = new Map<string, Wording | undefined>();
  for (const notice of notices) {
    if (!byTopic.has(topicKey(notice))) byTopic.set(topicKey(notice), await word(notice, reader));
  }

  const told = notices.filter((notice) => byTopic.get(topicKey(notice)));
  const replaced = told.flatMap((notice) =>
    (NOTICE_TYPES[notice.kind].replaces ?? []).map((kind) => topicKey(notice, kind)),
  );

  return {
    wordings: [...byTopic].flatMap(([key, wording]) => (wording && !replaced.includes(key) ? wording : [])),
    told,
  };
}

function topicKey<Kind extends NoticeKind>(
  { kind, about }: StoredNotice<Kind>,
  as: NoticeKind = kind,
): string {
  return `${as} ${NOTICE_TYPES[kind].topic(about)}`;
}

function word<Kind extends NoticeKind>(
  { kind, about }: StoredNotice<Kind>,
  reader: Reader,
): Promise<Wording | undefined> {
  return NOTICE_TYPES[kind].word(about, reader);
}
