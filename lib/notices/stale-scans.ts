import { agoWords } from '@/lib/time/words';
import type { NoticeType } from './notice';

/** Its name in the `alerts` table, which holds it for as long as the trouble lasts. */
export const STALE_SCANS = 'stale scans';

export const staleScansNotice: NoticeType<'stale scans'> = {
  topic: ({ raised_at }) => `stale scans ${raised_at.getTime()}`,

  async word({ raised_at, scans }, { db, now }) {
    const alert = await db
      .selectFrom('alerts')
      .selectAll()
      .where('name', '=', STALE_SCANS)
      .executeTakeFirst();
    if (alert?.raised_at.getTime() !== raised_at.getTime()) return undefined;

    return {
      subject: 'Locum has fallen behind When I Work',
      heading: 'Scans are not finishing',
      paragraphs: [
        'What doctors see in Locum may be out of date. Takes are still checked with When I Work first.',
      ],
      facts: scans.map(({ name, fresh_at }) => [
        name,
        fresh_at ? `last finished ${agoWords(fresh_at, now)}` : 'has never finished',
      ]),
      action: { label: 'See what is wrong', url: '/admin/sync' },
      footnote: 'You will not be mailed about this again until it has been put right.',
    };
  },
};
