import type { Command } from 'commander';
import { transact } from '@/db/transact';
import type { Mode } from '@/lib/company/mode';
import { MODE_NAMES, MODES, setMode } from '@/lib/company/mode';
import { log } from '@/lib/log';
import { deliverOutbox } from '@/lib/outbox/deliver';
import { countUndelivered } from '@/lib/outbox/list-undelivered';
import { PlainError } from '@/lib/plain-error';
import { pick } from '@/lib/records';
import { cutOver } from '@/lib/wheniwork/transition/cut-over';
import type { Mention, ReturnPlan } from '@/lib/wheniwork/transition/go-back';
import { catchUpDirectory, goBack, previewReturn } from '@/lib/wheniwork/transition/go-back';
import { type CutoverPlan, previewCutover } from '@/lib/wheniwork/transition/preview-cutover';
import { listConditions, unmetWords } from '@/lib/wheniwork/transition/readiness';
import { sendableWords } from '@/lib/wheniwork/transition/return-words';
import type { Locum } from '@/lib/wiring';
import { asOneOf } from '../commands/arguments';
import { commandOrigin, openLocum } from '../open-locum';
import { confirm, print, say } from '../terminal';

export function modeCommand(program: Command): void {
  program
    .command('mode')
    .description('print the mode, or set it')
    .argument('[name]', MODE_NAMES.join(', '), asOneOf(MODE_NAMES))
    .option('--yes', 'do not ask for confirmation')
    .option('--force', 'go past the readiness checks too')
    .action(async (wanted: Mode | undefined, options: Consent) => {
      const locum = await openLocum();

      // A push that fails is told in words below. Its log line would spoil the output for a script.
      if (log.level === 'info') log.level = 'error';
      if (wanted) await change(locum, wanted, options);

      const mode = await locum.mode();
      print(mode);
      say(`${MODES[mode]}.`);
      if (mode !== 'standalone' && !locum.wiw)
        say('That needs WIW_KEY, WIW_EMAIL and WIW_PASSWORD, which are not set.');
    });
}

interface Consent {
  yes?: boolean;
  force?: boolean;
}

async function change(locum: Locum, to: Mode, { yes, force = false }: Consent): Promise<void> {
  const { db, wiw } = locum;
  const from = await locum.mode();
  const origin = commandOrigin('mode');

  if (!wiw && to !== 'standalone')
    throw new PlainError(`The mode ${to} needs When I Work: set WIW_KEY, WIW_EMAIL and WIW_PASSWORD.`);
  if (from === to) return transact(db, origin, (tx) => setMode(tx, to));

  const unmet = !force && unmetWords(await listConditions(db, await locum.freshness(), from, to));
  if (unmet)
    throw new PlainError(`The mode was not changed. ${unmet} To change it all the same, add --force.`);

  if (from === 'standalone') sayPlan(await previewReturn(db));
  if (to === 'standalone' && wiw) sayCutover(await previewCutover(db, new Date()));

  const isAgreed = force || yes || (await confirm(`${MODES[to]}. Go on?`));
  if (!isAgreed)
    throw new PlainError('The mode was not changed. To change it without being asked, add --yes or --force.');

  if (to === 'standalone' && wiw) return cutOver(wiw, { origin, isForced: force, say });
  if (to === 'standalone' || from !== 'standalone') return transact(db, origin, (tx) => setMode(tx, to));

  await goBack(db, origin, to);
  if (wiw && !(await catchUpDirectory(wiw)))
    say('People and hospitals will follow When I Work from the next scan.');
  await deliverOutbox(db, pick(await locum.couriers(), ['push']));

  const { waiting, parked } = await countUndelivered(db, 'push');
  if (waiting + parked > 0)
    say(`Not sent yet: ${waiting} waiting and ${parked} parked. They are listed at /admin/sync.`);
}

function sayCutover({ warnings, takenOver, leftBehind }: CutoverPlan): void {
  say(takenOver.join('\n'));
  say(['Locum will not carry these:', ...list(leftBehind)].join('\n'));

  for (const warning of warnings) say(`Warning: ${warning}`);
}

function sayPlan(plan: ReturnPlan): void {
  const { sent, stuck, undone } = plan;

  say([`${sendableWords(plan)} will be sent to When I Work.`, ...list(sent)].join('\n'));
  if (stuck.length > 0) say(['It cannot take these:', ...list(stuck)].join('\n'));
  if (undone.length > 0)
    say(['These will be undone, unless you make the same change there:', ...list(undone)].join('\n'));
}

function list(mentions: Mention[]): string[] {
  return mentions.map(({ subject, remark }) => `  ${subject}. ${remark}`);
}
