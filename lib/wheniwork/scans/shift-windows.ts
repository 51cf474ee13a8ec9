import { after, DAY, type Span } from '@/lib/time/spans';
import type { Answer, Query, WiwApi } from '../api/client';
import { dateOrNull, ids } from '../api/fields';
import { shifts } from '../mirror/entities/shifts';

/** When I Work silently cuts a range of over 90 days. */
export const WIDEST_DAYS = 84;

const NARROWEST_DAYS = 1 / 8;

/** About how many shifts one answer should hold, so that memory does not grow with the company. */
const TARGET_ROWS = 3000;

export interface ShiftWindow {
  answer: Answer;
  /** Empty unless the query asked for them. */
  deletedIds: number[];
  /** Where the next window starts, and its suggested width. */
  next: { from: Date; days: number };
}

/** Reads the first `days` of a span, or fewer if that is what it takes to get all of them. */
export async function readWindow(api: WiwApi, span: Span, days: number, query?: Query): Promise<ShiftWindow> {
  const start = span.starts_at;
  const end = new Date(Math.min(after(start, Math.round(days * DAY)).getTime(), span.ends_at.getTime()));

  const answer = await api.read(shifts.path, { ...shifts.query, ...query, start, end });
  const count = Array.isArray(answer.body.shifts) ? answer.body.shifts.length : 0;

  // Whether there is a cap on rows is not documented. If there is, it is a round number, and nothing else would show it.
  const mayBeCapped = count > 0 && count % 50 === 0;
  const width = (end.getTime() - start.getTime()) / DAY;
  if (mayBeCapped && width > NARROWEST_DAYS) return readWindow(api, span, width / 2, query);

  const echoed = dateOrNull.safeParse(answer.body.end).data;
  const wasCut = echoed && echoed >= after(start, DAY) && echoed < after(end, -DAY);
  const fitting = Math.floor((days * TARGET_ROWS) / Math.max(count, 1));

  return {
    answer,
    deletedIds: ids.safeParse(answer.body.deleted_ids).data ?? [],
    next: { from: wasCut ? echoed : end, days: Math.min(Math.max(fitting, 1), days * 2, WIDEST_DAYS) },
  };
}
