import type { NoticeType } from '@/lib/notices/notice';
import { findShift } from '@/lib/shifts/shift';
import { MINUTE } from '@/lib/time/spans';
import { dateWords, lengthWords, spanWords } from '@/lib/time/words';
import { dayAt } from '@/lib/time/zones';
import { countBreakMinutes } from '../entries/breaks';
import { findEntry, findPlace } from '../entry';
import { findCorrection } from '../office/corrections';

const HEADINGS = {
  accepted: 'Your correction was accepted',
  changed: 'The office has changed your time',
  declined: 'Your correction was declined',
};

export const correctionNotice: NoticeType<'correction-answered'> = {
  topic: ({ correctionId }) => `correction ${correctionId}`,

  async word({ correctionId }, { db, can }) {
    const asked = await findCorrection(db, correctionId);
    if (!asked?.outcome || asked.outcome === 'withdrawn') return undefined;

    // It may have gone to another doctor since.
    const found = await findEntry(db, asked.entry_id ?? 0);
    const entry = found?.doctor_id === asked.doctor_id ? found : undefined;

    const at = (entry ?? (await findShift(db, asked.shift_id ?? 0)))?.starts_at ?? asked.created_at;
    const { hospital, zone } = await findPlace(db, entry ?? asked);
    const day = dayAt(at, zone);

    const { starts_at, ends_at } = entry ?? (asked.outcome === 'accepted' ? asked : {});
    const breakMinutes = entry ? countBreakMinutes(entry) : asked.break_minutes;
    const recorded = [
      starts_at && ends_at && spanWords({ starts_at, ends_at }, zone).hours,
      starts_at && breakMinutes && `with a break of ${lengthWords(breakMinutes * MINUTE)}`,
    ];

    const facts: [string, string][] = [
      ['Day', dateWords(day)],
      ['Where', hospital ?? ''],
      ['You asked', asked.reason],
      ['On record', entry?.deleted_at ? 'Deleted' : recorded.filter(Boolean).join(', ')],
    ];

    return {
      subject: `${HEADINGS[asked.outcome]}: ${dateWords(day)}`,
      heading: HEADINGS[asked.outcome],
      paragraphs: asked.outcome === 'accepted' ? [] : [`The office says: ${asked.answer}`],
      facts: facts.filter(([, value]) => value),
      action: can.clock ? { label: 'See your timesheet', url: `/schedule/timesheet?week=${day}` } : undefined,
    };
  },
};
