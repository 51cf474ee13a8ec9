import { field, readForm } from '@/app/_server/actions/form';
import { locum } from '@/app/_server/locum';
import { privateJson, refusal } from '@/app/_server/routes/answers';
import { callingAdmin } from '@/app/_server/viewer';
import { findDetails } from '@/lib/shifts/details';
import { listVerdicts } from '@/lib/shifts/grid/drop/list-verdicts';
import { GRID_VIEWS } from '@/lib/shifts/grid/grid';
import { ROWS_ON_A_PAGE } from '@/lib/shifts/grid/view/list-rows';
import { readRowKey } from '../input';

/** A page's own, that of the open shifts, and that of the shifts with no hospital. */
const MOST_ROWS = ROWS_ON_A_PAGE + 2;

/** What stands against dropping a shift on each cell of the rows on screen. */
export async function GET(request: Request): Promise<Response> {
  const admin = await callingAdmin();
  if (admin instanceof Response) return admin;

  const query = new URL(request.url).searchParams;
  const given = readForm(query, {
    shift: field.id('a shift'),
    view: field.oneOf('a view', GRID_VIEWS),
    from: field.day('The first day'),
  });
  if ('problem' in given) return refusal(400, given.problem);

  const rows = (query.get('rows') ?? '').split(',').flatMap((text) => readRowKey(text) ?? []);
  if (rows.length > MOST_ROWS) return refusal(400, `Ask about at most ${MOST_ROWS} rows.`);

  const { db, mode } = locum();
  const shift = await findDetails(db, given.shift);
  if (!shift) return refusal(404, 'There is no such shift.');

  return privateJson(await listVerdicts(db, await mode(), shift, { ...given, rows }));
}
