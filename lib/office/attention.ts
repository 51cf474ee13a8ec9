import type { Db } from '@/db/client';
import type { Acting } from '@/lib/acting';
import { getToday } from '@/lib/company/company';
import { URGENT_WITHIN } from '@/lib/doctor-requests/news/tell';
import { countInbox } from '@/lib/doctor-requests/views/inbox';
import { withQuery } from '@/lib/requests/with-query';
import type { DeskFilters } from '@/lib/shifts/desk/filters';
import { countShifts } from '@/lib/shifts/desk/list';
import { addDays } from '@/lib/time/days';
import { DAY } from '@/lib/time/spans';
import { listAskedDays } from '@/lib/time-clock/office/corrections';
import { countFlagged } from '@/lib/time-clock/office/count-flagged';
import { LONGEST_PERIOD_DAYS, type View } from '@/lib/time-clock/office/sheet';

const OPEN_DAYS = 7;
const LOOK_BACK_DAYS = 14;

/** Something that the office should see to, and the list that shows it. */
export interface Concern {
  title: string;
  detail: string;
  count: number;
  href: string;
  isUrgent?: boolean;
}

/** Each count is made with the filters of the list that it links to, so the two agree. */
export async function listConcerns(db: Db, now: Date): Promise<Concern[]> {
  const today = await getToday(db, now);
  const since = addDays(today, -LOOK_BACK_DAYS);

  const shifts = async (
    title: string,
    detail: string,
    filters: DeskFilters,
    isUrgent?: true,
  ): Promise<Concern> => ({
    title,
    detail,
    count: await countShifts(db, filters),
    href: withQuery('/admin/shifts', filters),
    ...(isUrgent && { isUrgent }),
  });

  // These have no age limit, so their list begins with the oldest.
  const linkToOldest = async ([oldest]: { at: Date }[], show: View): Promise<string> => {
    const from = oldest ? addDays(await getToday(db, oldest.at), -1) : since;
    const to = [addDays(today, 1), addDays(from, LONGEST_PERIOD_DAYS - 1)].sort()[0];

    return withQuery('/admin/timesheets', { from, to, show });
  };

  const [asked, changed, flagged, ...ofShifts] = await Promise.all([
    listAskedDays(db),
    listChangedAfterApproval(db),
    countFlagged(db, { first: since, last: today }, now),
    shifts('Takes to approve', 'From today on', { status: 'unapproved', from: today }),
    shifts('Open shifts', `In the next ${OPEN_DAYS} days`, {
      status: 'open',
      from: today,
      to: addDays(today, OPEN_DAYS - 1),
    }),
    shifts('Drafts to publish', "Hospitals' requests among them", { status: 'new', from: today }),
    shifts('No-shows', `In the last ${LOOK_BACK_DAYS} days`, { status: 'no_show', from: since }, true),
  ]);

  return [
    ...ofShifts,
    {
      title: 'Flagged punches',
      detail: `Not settled, in the last ${LOOK_BACK_DAYS} days`,
      count: flagged,
      href: withQuery('/admin/timesheets', { from: since, to: today, show: 'flagged' }),
    },
    {
      title: 'Changed after approval',
      detail: 'Not approved any more',
      count: changed.length,
      href: await linkToOldest(changed, 'changed'),
      isUrgent: true,
    },
    {
      title: 'Corrections asked',
      detail: 'Waiting for an answer',
      count: asked.length,
      href: await linkToOldest(asked, 'corrections'),
    },
  ];
}

/** Only those that the office can decide. */
export async function getRequestsConcern(db: Db, acting: Acting): Promise<Concern> {
  const { office, urgent } = await countInbox(db, acting);

  return {
    title: 'Requests to decide',
    detail: urgent > 0 ? `${urgent} urgent, within ${URGENT_WITHIN / DAY} days` : 'None is urgent',
    count: office,
    href: '/admin/requests',
    isUrgent: urgent > 0,
  };
}

function listChangedAfterApproval(db: Db): Promise<{ at: Date }[]> {
  return db
    .selectFrom('time_entries')
    .select('starts_at as at')
    .where('earlier_approval', 'is not', null)
    .orderBy('starts_at')
    .limit(10_000)
    .execute();
}
