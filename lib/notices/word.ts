import type { Db } from '@/db/client';
import type { Person } from '@/lib/people/person';
import { groupBy } from '@/lib/records';
import { loadAccess } from '@/lib/rollout/access';
import type { NoticeKind, NoticeSource, Reader, Wording } from './notice';
import type { StoredNotice } from './stored';
import { NOTICE_TYPES } from './types';

export interface Worded {
  /** What to send, soonest first. */
  wordings: Wording[];
  /** The notices that those words speak for, repeats included. The others are no longer true. */
  told: StoredNotice[];
}

/** Words one person's notices from the records as they are now, and says each thing once. */
export async function wordNotices(db: Db, person: Person, notices: StoredNotice[]): Promise<Worded> {
  const access = await loadAccess(db, person);
  const can = {
    schedule: access.has('schedule'),
    clock: access.has('time-clock'),
    requests: access.has('requests'),
    shop: access.has('shift-shopping'),
  };
  const reader = { db, person, can, now: new Date() };

  const byTopic = new Map<string, Wording>();
  for (const [topic, all] of groupBy(notices, getTopic)) {
    const wording = all[0] && (await word(all[0], reader, all));
    if (wording) byTopic.set(topic, { ...wording, sources: all.map(asSource) });
  }

  const told = notices.filter((notice) => byTopic.has(getTopic(notice)));
  for (const topic of told.flatMap(listReplaced)) byTopic.delete(topic);

  const remaining = told.filter((notice) => byTopic.has(getTopic(notice)));
  for (const [kind, all] of groupBy(remaining, ({ kind }) => kind))
    await joinTopics(byTopic, kind, all, reader);

  const wordings = [...byTopic.values()].sort((a, b) => Number(a.at ?? 0) - Number(b.at ?? 0));

  return { wordings, told };
}

function asSource({ message, kind, to, about }: StoredNotice): NoticeSource {
  return { messageId: message.id, kind, to, shiftId: 'shiftId' in about ? about.shiftId : undefined };
}

function getTopic<Kind extends NoticeKind>({ kind, about }: StoredNotice<Kind>): string {
  return NOTICE_TYPES[kind].topic(about);
}

function listReplaced<Kind extends NoticeKind>({ kind, about }: StoredNotice<Kind>): string[] {
  return NOTICE_TYPES[kind].replaces?.(about) ?? [];
}

function word<Kind extends NoticeKind>(
  { kind, about }: StoredNotice<Kind>,
  reader: Reader,
  all: StoredNotice[],
): Promise<Wording | undefined> {
  return NOTICE_TYPES[kind].word(about, reader, all);
}

async function joinTopics<Kind extends NoticeKind>(
  byTopic: Map<string, Wording>,
  kind: Kind,
  notices: StoredNotice<Kind>[],
  reader: Reader,
): Promise<void> {
  const all = notices.map(({ about }) => about);

  const joined = all.length > 1 && (await NOTICE_TYPES[kind].join?.(all, reader));
  if (!joined) return;

  const { wording, topics } = joined;
  const sources = notices
    .filter((notice) => topics.includes(getTopic(notice)))
    .map((notice) => ({ ...asSource(notice), shiftId: undefined }));

  for (const topic of topics) byTopic.delete(topic);
  byTopic.set(`several ${kind}`, { ...wording, sources });
}
