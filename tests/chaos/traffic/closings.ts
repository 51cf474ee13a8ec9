import { stampLines } from '@/lib/payroll/close';
import { listPayLines } from '@/lib/payroll/ledger';
import { type Days, loadCalendar } from '@/lib/payroll/periods';
import { after, MINUTE } from '@/lib/time/spans';
import { localTextOf } from '@/lib/time/zones';
import { writeEntryItem } from '@/lib/time-clock/office/revise';
import { canApprove } from '@/lib/time-clock/office/views';
import { listWork } from '@/lib/time-clock/office/work';
import { type Closed, checkClosings, EXTRA_MINUTES } from './check-closings';
import type { Scene, Traffic } from './traffic';

/**
 * Week after week, the office approves the hours, closes the period and takes its file. Then it lengthens an entry in
 * that period, which the next one must carry as a correction.
 */
export const closings: Traffic = async (scene) => {
  const { company, newDice, pause } = scene;
  const random = newDice();
  const calendar = await loadCalendar(company.db);
  const closed: Closed[] = [];

  for (const { starts_on } of company.unpaid[0]!.shifts) {
    if (!(await pause(random, 1, 4))) break;

    const { first, last } = calendar(starts_on);
    const period = { first, last };
    if (first === closed.at(-1)?.period.first) continue;

    await approveAll(scene, period);
    await close(scene, period);

    const file = await download(scene, period);
    closed.push({ period, file, lengthenedId: await lengthenOne(scene, period) });
  }

  return () => checkClosings(company, closed, (period) => download(scene, period));
};

function press(
  { company, client }: Scene,
  verb: string,
  { first, last }: Days,
  fields: Record<string, string>,
) {
  const path = `/admin/timesheets?from=${first}&to=${last}`;

  return client.press({ action: `admin/timesheets ${verb}`, path, fields, cookie: company.adminCookie });
}

async function approveAll(scene: Scene, period: Days) {
  const lines = await listWork(scene.company.db, period, new Date());

  for (const { entry } of lines.filter(canApprove))
    await press(scene, 'approve', period, { entry: writeEntryItem(entry!) });
}

async function close(scene: Scene, period: Days) {
  const stamp = stampLines(await listPayLines(scene.company.db, period, new Date()));

  await press(scene, 'close', period, { ...period, stamp });
}

async function download({ company, client }: Scene, { first, last }: Days) {
  const answer = await client.send(true, async () => {
    const response = await fetch(`${company.url}/admin/timesheets/payroll?from=${first}&to=${last}`, {
      headers: { cookie: company.adminCookie },
    });

    return { status: response.status, file: await response.text() };
  });

  if (answer?.status !== 200) client.log.failures.push(`A payroll file was answered with ${answer?.status}`);

  return answer?.file ?? '';
}

/** Returns the entry's id. */
async function lengthenOne(scene: Scene, period: Days) {
  const lines = await listWork(scene.company.db, period, new Date());
  const { entry, zone } = lines.find((line) => !line.late)!;

  await press(scene, 'adjust', period, {
    entry: writeEntryItem(entry!),
    start: localTextOf(entry!.starts_at, zone),
    end: localTextOf(after(entry!.ends_at!, EXTRA_MINUTES * MINUTE), zone),
    break: '',
    reason: 'Stayed late',
  });

  return entry!.id;
}
