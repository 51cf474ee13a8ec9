import type { Command } from 'commander';
import { PlainError } from '@/lib/plain-error';
import { passGate } from '@/lib/wheniwork/api/gate';
import { checkAccount } from '@/lib/wheniwork/check/check';
import { describeWritingDuration } from '@/lib/wheniwork/check/duration';
import { repairDifference } from '@/lib/wheniwork/parity/repair';
import { listDifferences, readParity, tellDifferences } from '@/lib/wheniwork/parity/report';
import { runParity } from '@/lib/wheniwork/parity/run';
import { countOf } from '@/lib/words';
import { commandOrigin, openLocum } from '../open-locum';
import { onShutdown } from '../shutdown';
import { printTable } from '../table';
import { confirm, print, say, showProgress } from '../terminal';
import { requireConnection } from './connection';

const DIFFERENCES_SHOWN = 1000;

export function wiwCommand(program: Command): void {
  const wiw = program.command('wiw').description("test When I Work's API, or compare Locum with it");

  wiw
    .command('check')
    .description('see whether the account behaves as Locum assumes; it only reads, unless told to write')
    .option('--write', 'also make, change and delete marked scratch records')
    .option(
      '--user <email or id>',
      'the test user who gets the scratch shifts and times, and for whom time off is made and removed',
    )
    .option('--yes', 'do not ask for confirmation')
    .action(check);

  wiw
    .command('parity')
    .description("read When I Work afresh and list where Locum's shifts and time entries differ")
    .option('--repair', "take When I Work's version of each, and send it what it lacks")
    .action(parity);
}

async function check({ write, user, yes }: { write?: boolean; user?: string; yes?: boolean }): Promise<void> {
  if (write ? !user?.trim() : user !== undefined)
    throw new PlainError('--write and --user go together: name a test user whom nobody pays.');

  const wiw = await requireConnection(await openLocum());
  if (write) await passGate(wiw.db, 'write');

  const question = `This gives ${user} scratch shifts and times, clocks them in and out, makes and removes time off for them, and sends notices to them and perhaps the API user. Go on?`;
  if (write && !yes && !(await confirm(question)))
    throw new PlainError('Nothing was checked. To write without being asked, add --yes.');

  const duration = write ? describeWritingDuration(wiw.settings.requestsPerMinute) : 'up to a minute';
  showProgress(`Checking, which takes ${duration}`);

  const stop = new AbortController();
  const checking = checkAccount(wiw, user, stop.signal);
  let isRunning = true;

  // Exiting at once would leave scratch records behind.
  onShutdown(async () => {
    if (!write || !isRunning) return;

    stop.abort();
    say('Deleting the scratch records, which can take a minute.');
    await checking.catch(() => {});
  });

  const { findings, has_passed } = await checking.finally(() => {
    isRunning = false;
  });
  printTable(
    ['Result', 'Assumption', 'Seen', 'What it means'],
    findings.map(({ verdict, assumption, seen, meaning }) => [verdict, assumption, seen, meaning]),
  );

  const rowsWith = (wanted: string): string[] =>
    findings.filter(({ verdict }) => verdict === wanted).map(({ assumption }) => assumption);
  const held = countOf(rowsWith('ok').length, 'assumption holds', 'assumptions hold');
  say(`${held}, with ${countOf(rowsWith('note').length, 'note')}.`);

  // The table is longer than a screen.
  if (!has_passed) {
    const heading = 'The account does not behave as Locum needs. These fail, and their rows say how:';
    throw new PlainError([heading, ...rowsWith('fail')].join('\n  '));
  }
  say('The check has passed.');
}

async function parity({ repair }: { repair?: boolean }): Promise<void> {
  const locum = await openLocum();
  const { db, settings } = locum;
  const wiw = await requireConnection(locum);

  await runParity(wiw, (compared) => showProgress(`Compared ${countOf(compared, 'shift')}`));

  for (const { subject, details, href } of await tellDifferences(db, DIFFERENCES_SHOWN)) {
    print([subject, ...details, `${settings.appUrl}${href}`].join('\n  '));
  }

  for (const difference of repair ? await listDifferences(db, DIFFERENCES_SHOWN) : []) {
    await repairDifference(wiw, commandOrigin('wiw parity'), difference);
  }

  const {
    runs: [run],
    outstanding,
  } = await readParity(db, 1);
  const found = run?.differences ?? 0;

  print(
    `Compared ${countOf(run?.compared ?? 0, 'record')}: ${countOf(found, 'difference')}${repair ? `, ${found - outstanding} repaired` : ''}.`,
  );
  if (outstanding > 0)
    throw new PlainError(`Locum and When I Work differ.${repair ? '' : ' To repair that, add --repair.'}`);
}
