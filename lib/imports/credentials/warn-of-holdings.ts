import { validityDayWords } from '@/lib/credentials/credential';
import type { CredentialForm } from '@/lib/credentials/save-credential';
import { judgeCredential } from '@/lib/credentials/standing';
import type { Day } from '@/lib/time/days';
import { isToSave } from './describe';
import type { Holding } from './match';
import type { TypedCredential } from './read-credential';

/** Warns on those of one doctor's rows that are new or changed. */
export function warnOfHoldings(rows: TypedCredential[], holdings: Holding[], today: Day): void {
  const forms = holdings.map(({ form }) => form);
  const byRow = new Map(holdings.filter(isToSave).map((holding) => [holding.row, holding]));
  const untouched = holdings.filter(({ row }) => !row).map(({ form }) => form);

  for (const { row, doctor, isStartAssumed } of rows) {
    const { form, stored } = byRow.get(row) ?? {};
    if (!form) continue;

    if (!doctor.is_active) row.warn(`${doctor.name} is not active.`);

    if (form.valid_through < today && judgeCredential(form, forms, today) === 'expired') {
      row.warn(`It expired on ${validityDayWords(form.valid_through)}.`);
    }
    if (stored) continue;

    if (isStartAssumed && row.has('valid_from')) {
      row.warn(`It has no first day, so it counts from ${validityDayWords(form.valid_from)}.`);
    }

    // The row may be meant to shorten that one, which would go on covering shifts.
    const longer = untouched.find((other) => outlasts(other, form));

    if (longer) {
      const lastDay = validityDayWords(longer.valid_through);

      row.warn(
        `The one on file through ${lastDay} still counts. If it is wrong, correct it on the doctor's page.`,
      );
    }
  }
}

function outlasts(other: CredentialForm, { kind, state, valid_through }: CredentialForm): boolean {
  const isAlike = other.kind === kind && other.state === state;

  return isAlike && other.valid_from <= valid_through && valid_through <= other.valid_through;
}
