import { field, readForm } from '@/app/_server/actions/form';
import { locum } from '@/app/_server/locum';
import { privateJson, refusal } from '@/app/_server/routes/answers';
import { callingAdmin } from '@/app/_server/viewer';
import { loadWarnings } from '@/app/admin/shifts/warnings';
import { findDeskShift } from '@/lib/shifts/desk/list';
import { getShortlist } from '@/lib/staffing/shortlist';

/** Who can work a shift, the best first. */
export async function GET(request: Request): Promise<Response> {
  const admin = await callingAdmin();
  if (admin instanceof Response) return admin;

  const query = new URL(request.url).searchParams;
  const given = readForm(query, {
    shift: field.id('a shift'),
    q: field.text('The search', 200),
    pages: field.whole('The number of pages', 1, 1000, 1),
  });
  if ('problem' in given) return refusal(400, given.problem);

  const { db, acting, mailer } = locum();

  const shift = await findDeskShift(db, given.shift);
  if (!shift) return refusal(404, 'There is no such shift.');

  const [list, findWarning] = await Promise.all([
    getShortlist(db, await acting(), shift, given.q, {
      canSend: Boolean(mailer),
      pages: given.pages,
      countsFit: query.get('for') !== 'assign',
    }),
    loadWarnings([shift.id]),
  ]);

  return privateJson({ ...list, shift: { ...list.shift, warning: findWarning(shift.id, 'assign') } });
}
