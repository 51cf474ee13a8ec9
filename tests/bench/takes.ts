import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '@/cli/install.mjs';
import { type Shift, termsOf } from '@/lib/shifts/shift';
import { scanWhenFree } from '@/lib/wheniwork/scans/scan-when-free';
import type { BenchCompany } from './company';
import { duration, ensure, median, percentile, repeat, report, timed } from './measure';

const [WARM_UPS, SINGLES, RUSHED, WATCHED] = [10, 21, 20, 5];

export async function benchTakes(company: BenchCompany) {
  const ids = await company.ask('offer', WARM_UPS + SINGLES + RUSHED + WATCHED);
  await scanWhenFree(company.locum.wiw!, 'shifts');

  const shifts = await company.db.selectFrom('shifts').selectAll().where('wiw_id', 'in', ids).execute();
  const doctors = (await company.doctors()).slice(0, 500);
  const cookies = await repeat(doctors.length, (index) => company.signIn(doctors[index]!.id));

  await singly(company, shifts.splice(0, WARM_UPS + SINGLES), cookies[0]!);
  await rush(company, shifts.splice(0, RUSHED), cookies.slice(0, 200));
  await watched(company, shifts, cookies);
}

async function singly(company: BenchCompany, shifts: Shift[], cookie: string) {
  const { url } = await company.server();

  const all = await repeat(shifts.length, async (index) => {
    const before = await company.ask('meter');
    const time = await timed(async () =>
      ensure((await take(url, shifts[index]!, cookie)) === 303, 'a take was refused'),
    );
    const { busy, requests } = await company.ask('meter');

    return { time, simulator: busy - before.busy, trips: requests.length };
  });

  const takes = all.slice(WARM_UPS);
  const own = median(takes.map(({ time, simulator }) => time - simulator));
  const simulator = median(takes.map((one) => one.simulator));

  report(
    company,
    'A take',
    `${Math.max(...takes.map(({ trips }) => trips))} requests, plus ${duration(own)} (simulator ${duration(simulator)})`,
  );
}

async function rush(company: BenchCompany, shifts: Shift[], cookies: string[]) {
  const urls = [(await company.server(0)).url, (await company.server(1)).url];
  let statuses: number[] = [];

  // Each shift's rivals are split between the two processes.
  const time = await timed(async () => {
    statuses = await Promise.all(
      cookies.map((cookie, index) =>
        take(urls[Math.floor(index / shifts.length) % 2]!, shifts[index % shifts.length]!, cookie).catch(
          () => 0,
        ),
      ),
    );
  });

  const winners = statuses.filter((status) => status === 303).length;
  const errors = statuses.filter((status) => status !== 303 && status !== 200).length;
  const inWiw = await company.ask(
    'holders',
    shifts.map((shift) => shift.wiw_id!),
  );

  report(
    company,
    `${cookies.length} doctors rush ${shifts.length} shifts`,
    `${winners} winners, ${inWiw} in WIW, ${errors} errors, ${duration(time)}`,
  );
}

/** From the press of "Confirm" to the news arriving on each open stream. */
async function watched(company: BenchCompany, shifts: Shift[], cookies: string[]) {
  const { url } = await company.server();

  const screens = await repeat(cookies.length, async (index) => {
    const response = await fetch(`${url}/api/shifts/stream`, {
      headers: { cookie: cookies[index]!, accept: 'text/event-stream' },
    });

    return response.body!.pipeThrough(new TextDecoderStream()).getReader();
  });

  const delays = await repeat(shifts.length, async (index) => {
    const shift = shifts[index]!;

    const heard = screens.map((screen) =>
      timed(async () => {
        for (let text = ''; !new RegExp(`"closed" ?: ?\\[${shift.id}\\]`).test(text); ) {
          const { done, value } = await screen.read();
          ensure(!done, 'a stream ended');
          text += value;
        }
      }),
    );
    ensure((await take(url, shift, cookies[0]!)) === 303, 'a take was refused');

    return Promise.all(heard);
  });

  await Promise.all(screens.map((screen) => screen.cancel()));
  report(
    company,
    `A take reaching ${screens.length} screens`,
    `p95 ${duration(percentile(delays.flat(), 0.95))}`,
  );
}

/** The server action, as a form posts it. A winner is redirected, and a loser gets the page again. */
async function take(url: string, shift: Shift, cookie: string) {
  const body = new FormData();
  body.set(`$ACTION_ID_${takeActionId()}`, '');
  body.set('shift', String(shift.id));
  body.set('terms', termsOf(shift));

  const response = await fetch(`${url}/shifts/${shift.id}`, {
    method: 'POST',
    body,
    headers: { cookie, origin: url },
    redirect: 'manual',
  });
  await response.arrayBuffer();

  return response.status;
}

let actionId: string | undefined;

function takeActionId() {
  const manifest = () =>
    JSON.parse(readFileSync(join(ROOT, '.next/server/server-reference-manifest.json'), 'utf8')).node;
  actionId ??= Object.entries<{ exportedName: string }>(manifest()).find(
    ([, action]) => action.exportedName === 'take',
  )?.[0];

  return actionId;
}
