import type { Command } from 'commander';
import { applyImport } from '@/lib/imports/apply-import';
import type { Importer, ImportOrder } from '@/lib/imports/importer';
import { type ImportPreview, KIND_NAMES, type KindName, type Progress } from '@/lib/imports/preview';
import { previewImport } from '@/lib/imports/preview-import';
import { countUndelivered } from '@/lib/outbox/list-undelivered';
import { countOf } from '@/lib/words';
import { asColumnChoices, type ColumnChoice, findHospitalId, makeMapping } from '../import/choices';
import { describePreview, describeSaved } from '../import/describe-preview';
import { checkOutput, readInput, STANDARD_INPUT, saveWrongRows } from '../import/files';
import { stop, unlessRefused } from '../import/stop';
import { commandOrigin, openLocum } from '../open-locum';
import { isShuttingDown } from '../shutdown';
import { confirm, ignoreClosedPipes, print, printable, say, showProgress } from '../terminal';
import { asOneOf } from './arguments';

interface Options {
  dryRun?: boolean;
  yes?: boolean;
  leaveOutWrong?: boolean;
  wrongRows?: string;
  column?: ColumnChoice[];
  hospital?: string;
}

export function importCommand(program: Command): void {
  program
    .command('import')
    .description('bring records in from a spreadsheet, after showing each row')
    .argument('<kind>', KIND_NAMES.join(', '), asOneOf(KIND_NAMES))
    .argument('<file>', `CSV or xlsx, or ${STANDARD_INPUT} for standard input`)
    .option('--dry-run', 'show what it would do, and save nothing')
    .option('--yes', 'do not ask for confirmation')
    .option('--leave-out-wrong', 'save the other rows if some are wrong')
    .option('--wrong-rows <file>', 'write the wrong rows to this CSV file, to mend and import')
    .option(
      '--column <heading=field>',
      'read a column as this field, or with no field leave it out; can be repeated',
      asColumnChoices,
    )
    .option('--hospital <name>', 'the hospital of the shifts whose rows name none')
    .action(importFile);
}

async function importFile(kind: KindName, file: string, options: Options): Promise<void> {
  ignoreClosedPipes();

  if (options.hospital !== undefined && kind !== 'shifts') stop('--hospital goes only with shifts.');
  if (options.wrongRows !== undefined) checkOutput(options.wrongRows, file);

  const input = await readInput(file);
  const locum = await openLocum();
  const importer: Importer = { db: locum.db, origin: commandOrigin('import'), acting: await locum.acting() };

  showProgress('Reading the file');
  const order: ImportOrder = { kind, ...input };
  if (options.hospital !== undefined) order.hospitalId = await findHospitalId(locum.db, options.hospital);
  if (options.column) order.mapping = await makeMapping(importer, order, options.column);

  const { preview, wrongRows } = unlessRefused(await previewImport(importer, order));
  print(describePreview(preview).map(printable).join('\n'));

  if (preview.obstacle) stopAtObstacle(preview);
  if (preview.columns.some(({ use }) => use === 'unknown')) say(explainMapping(preview));
  if (options.wrongRows !== undefined) await saveWrongRows(options.wrongRows, wrongRows);

  const { counts, stamp } = preview;
  const wrong = `${countOf(counts.wrong, 'row is', 'rows are')} wrong`;

  if (options.dryRun || counts.new + counts.changed === 0) {
    const ending = options.dryRun ? 'This was a dry run, so nothing was saved.' : 'There is nothing to save.';

    return counts.wrong > 0 ? stop(`${wrong}. ${ending}`) : say(ending);
  }

  if (counts.wrong > 0 && !options.leaveOutWrong)
    stop(`${wrong}, so nothing was saved. Mend the file, or add --leave-out-wrong to save the rest.`);

  // A file that came on standard input has used it up.
  const isAgreed =
    options.yes || (file !== STANDARD_INPUT && (await confirm(`Save ${describeSaved(counts)}?`)));
  if (!isAgreed) stop('Nothing was saved. To save without being asked, add --yes.');

  showProgress('Checking the rows again');
  const applied = unlessRefused(
    await applyImport(
      { ...importer, acting: await locum.acting() },
      order,
      { stamp, leavesOutWrong: options.leaveOutWrong },
      followSaving,
    ),
  );
  print(applied.importId ? `Saved ${describeSaved(applied.counts)}.` : 'There was nothing left to save.');

  const { waiting } = await countUndelivered(locum.db, 'push');
  if (waiting > 0)
    say(
      `${countOf(waiting, 'change is', 'changes are')} queued for When I Work. A running Locum sends the queue.`,
    );

  if (applied.counts.wrong > 0)
    stop(`${countOf(applied.counts.wrong, 'wrong row was', 'wrong rows were')} left out.`);
}

function followSaving({ done, total }: Progress): void {
  // Stopping gives a transaction a moment to end, in which this one could commit.
  if (isShuttingDown()) stop('Interrupted.');

  showProgress(`Saving: ${done.toLocaleString('en-US')} of ${countOf(total, 'row')}`);
}

function stopAtObstacle(preview: ImportPreview): never {
  const { kind, obstacle = '', columns } = preview;
  const lacksHospital = kind === 'shifts' && !columns.some(({ field }) => field === 'hospital');

  return stop(
    obstacle,
    explainMapping(preview),
    ...(lacksHospital ? ['If all the shifts are at one hospital, name it with --hospital.'] : []),
  );
}

function explainMapping({ fields }: ImportPreview): string {
  const labels = fields.map(({ label }) => label).join(', ');

  return `To say what a column is, add --column "Heading=Field", or --column "Heading=" to leave it out. The fields are: ${labels}.`;
}
