import type { Db } from '@/db/client';
import { distinguish, listNamesakes } from '@/lib/directory/namesakes';
import { getPerson } from '@/lib/people/person';
import { countOf } from '@/lib/words';
import { listRevisions, type Step } from '../desk/batch';
import type { CommandName, Particulars } from '../desk/commands';
import { impactQuestion, impactWords } from '../desk/impact';
import { loadObjections } from '../desk/objections';
import { STATUS_WORDS } from '../status-words';
import type { Preview } from './preview';
import { listSteps, type SideEffects } from './steps';

/** The commands that are asked about. The others take nothing from anybody. */
const VERBS: Partial<Record<CommandName, string>> = {
  publish: 'Publish',
  unpublish: 'Unpublish',
  assign: 'Assign',
  unassign: 'Unassign',
  cancel: 'Cancel',
  set_status: 'Set the status of',
  clear_status: 'Clear the manual status of',
};

const DESTRUCTIVE: CommandName[] = ['unpublish', 'unassign', 'cancel'];

/** Several shifts are always asked about, and one if there is a warning. */
export async function previewCommand(
  db: Db,
  name: CommandName,
  particulars: Particulars,
  steps: Step[],
  sideEffects: SideEffects,
): Promise<Preview | undefined> {
  const verb = VERBS[name];
  const changed = listRevisions(steps).map(({ before }) => before);
  if (!verb || changed.length === 0) return undefined;

  const { question, notes, table, basis } =
    name === 'assign'
      ? await describeAssignment(db, particulars, steps, sideEffects)
      : {
          question: impactQuestion(verb, changed),
          ...listSteps(steps, ({ id }) => ({ notes: [sideEffects(id)] })),
        };
  if (steps.length === 1 && notes.length === 0) return undefined;

  const status = name === 'set_status' ? particulars.status : undefined;

  return {
    question,
    notes: status ? [`The new status is ${STATUS_WORDS[status]}.`, ...notes] : notes,
    table,
    answer: `${verb} ${countOf(changed.length, 'shift')}`,
    isDestructive: DESTRUCTIVE.includes(name) || status === 'cancelled',
    basis: [particulars, basis],
  };
}

async function describeAssignment(
  db: Db,
  { doctorId }: Particulars,
  steps: Step[],
  sideEffects: SideEffects,
): Promise<Omit<Preview, 'answer'>> {
  const revisions = listRevisions(steps);
  const places = revisions.map(({ after }) => after);

  const doctor = await getPerson(db, doctorId);
  const name = distinguish(await listNamesakes(db, 'people'), doctor.id, doctor.name);
  const objectionsTo = await loadObjections(db, places);

  const touched = revisions.flatMap(({ before }) => [before, { doctor_id: doctor.id, doctor: name }]);

  return {
    question: `Assign ${countOf(places.length, 'shift')} to ${name}? ${impactWords(touched)}`,

    ...listSteps(steps, (before, after) => ({
      notes: [
        before.doctor !== null && `${before.doctor} loses it.`,
        ...objectionsTo(after).warnings,
        sideEffects(before.id),
      ],
    })),
  };
}
