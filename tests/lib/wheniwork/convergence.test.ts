import { describe, expect, onTestFailed, test } from 'vitest';
import { seededRandom } from '@/demo/company/random';
import { confirmDeletions } from '@/lib/wheniwork/scans/deletions';
import { QUIRK_SETS } from '@/tests/support/both-quirk-sets';
import { aCompany } from '@/tests/support/fixtures';
import { runBusyDay } from './convergence/busy-day';
import { openDesk } from './convergence/desk';
import {
  expectAuditsToReplay,
  expectCoreToAgreeWithMirror,
  expectMirrorToEqualWiw,
  expectNoTakeLostOrDoubled,
} from './convergence/invariants';
import { openOffice } from './convergence/office';
import { openTrading } from './convergence/trading';

// To search further: SEEDS=100 npx vitest run convergence. A seed fixes the choices, but not the machine's timing.
const SEEDS = Array.from({ length: Number(process.env.SEEDS ?? 2) }, (_, index) => index + 1);

describe.each(QUIRK_SETS)('When I Work %s', (_, quirks) => {
  test.each(SEEDS)(
    'one clean scan puts right a day of edits, takes, requests, pushes, scans and faults (seed %i)',
    async (seed) => {
      const company = await aCompany({ quirks });
      const random = seededRandom(seed);
      const office = openOffice(company, random);
      const trading = await openTrading(company, random);
      const desk = await openDesk(company, office, random);

      const { story, crashes } = await runBusyDay(company, office, desk, trading, random);
      onTestFailed(() => console.error(story.join('\n')));
      expect(crashes).toEqual([]);

      await desk.emptyOutbox();
      await desk.expectDeliveredToHaveLanded();

      if ((await company.scan()).state === 'held') {
        await company.write(confirmDeletions);
        await company.scan();
      }

      await expectMirrorToEqualWiw(company);
      await expectCoreToAgreeWithMirror(company);
      await expectNoTakeLostOrDoubled(company, office);
      await trading.expectToHaveSettled();
      await expectAuditsToReplay(company);
    },
  );
});
