import { listDifferences } from '@/lib/wheniwork/parity/report';
import { runParity } from '@/lib/wheniwork/parity/run';
import type { Company } from '@/tests/support/company';

/** Compares afresh. */
export async function findDifferences({ db, locum }: Company) {
  await runParity(locum.wiw!);

  return listDifferences(db, 100);
}
