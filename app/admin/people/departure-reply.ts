import { confirmButton } from '@/app/_server/actions/confirmations';
import type { Question } from '@/components/ui/forms/action-form';
import type { ComingShift, Departure } from '@/lib/people/departure';
import { shiftWords } from '@/lib/shifts/details';
import { countOf } from '@/lib/words';

const MOST_LISTED = 50;

const OUTCOMES: Record<ComingShift['outcome'], string> = {
  reopened: 'Reopened',
  clocked_in: 'Stays theirs: they have clocked in',
  read_only: 'Stays theirs: shifts are read-only here',
};

/** Lists what becomes of a leaver's shifts, over the button that agrees to just that. */
export function askAboutDeparture(form: FormData, { coming, stamp }: Departure, isAgain: boolean): Question {
  const reopened = coming.filter(({ outcome }) => outcome === 'reopened').length;
  const kept = coming.length - reopened;

  const notes = [
    isAgain && 'Their shifts have changed since you were last asked.',
    kept > 0 && reopened > 0 && `${countOf(kept, 'other')} cannot be reopened.`,
    coming.length > MOST_LISTED && `These are the first ${MOST_LISTED}.`,
  ].filter((note) => note !== false);

  const rows = coming
    .slice(0, MOST_LISTED)
    .map(({ shift, outcome }) => [
      `${shiftWords(shift)}${shift.is_published ? '' : ' (draft)'}`,
      OUTCOMES[outcome],
    ]);

  const label = reopened > 0 ? `Save, and reopen ${countOf(reopened, 'shift')}` : 'Save anyway';

  return {
    question:
      reopened > 0
        ? `This reopens ${countOf(reopened, 'coming shift')} of theirs. Go ahead?`
        : `${countOf(kept, 'coming shift')} cannot be reopened. Save anyway?`,
    notes,
    table: { columns: kept > 0 ? ['Shift', 'What happens'] : ['Shift'], rows },
    confirm: { ...confirmButton(form, label, 'departure', stamp), isDestructive: true },
  };
}
