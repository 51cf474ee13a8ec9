// What the admin is asked before a hospital is saved, and how the answers come back.
import { confirmButton, readConfirmation } from '@/app/_server/actions/confirmations';
import { readTextField } from '@/app/_server/input';
import type { Choices, HospitalReply } from '@/components/hospital/hospital-form';
import type { Question, Reply } from '@/components/ui/forms/action-form';
import type { TextRows } from '@/components/ui/forms/reply-notice';
import type { ClosingQuestion } from '@/lib/hospitals/closing/question';
import type { DoctorCount } from '@/lib/hospitals/edit/coming-shifts';
import type { Namesake } from '@/lib/hospitals/edit/namesake';
import type { Blocked } from '@/lib/hospitals/edit/obstacles';
import type { Uncovering } from '@/lib/hospitals/edit/uncovering';
import type { Answers, Doubted } from '@/lib/hospitals/submit-hospital';
import type { ZoneQuestion } from '@/lib/hospitals/zone-change/question';
import { countOf } from '@/lib/words';

export function readAnswers(form: FormData): Answers {
  const shifts = (['cancel', 'keep'] as const).find((choice) => choice === readTextField(form, 'closing'));

  return {
    acceptsNamesake: readConfirmation(form, 'namesake') ?? readTextField(form, 'accepts_namesake'),
    insistsOn: readConfirmation(form, 'place') ?? readTextField(form, 'insists_on'),
    closing: shifts && { stamp: readTextField(form, 'closing_stamp'), shifts },
    zone: readZoneAnswer(form),
    acceptsUncovered: readConfirmation(form, 'uncovered'),
  };
}

function readZoneAnswer(form: FormData): Answers['zone'] {
  const confirmed = readConfirmation(form, 'instants');
  if (confirmed) return { stamp: confirmed, keep: 'instants' };

  const keep = (['local times', 'instants'] as const).find(
    (choice) => choice === readTextField(form, 'keep'),
  );

  return keep && { stamp: readTextField(form, 'zone_stamp'), keep };
}

export function askAboutName(form: FormData, { message, stamp }: Namesake): Question {
  return { question: message, confirm: confirmButton(form, 'Yes, save it', 'namesake', stamp) };
}

export function askAboutDoubts(form: FormData, { message, stamp }: Doubted): Question {
  return { question: message, confirm: confirmButton(form, 'Save it as typed', 'place', stamp) };
}

export function askHowToClose(form: FormData, question: ClosingQuestion): HospitalReply {
  const { message, stamp, doctors, withRequests, canCancel } = question;

  const cancel = {
    value: 'cancel',
    label: 'Cancel these shifts',
    hint: `This cannot be undone.${endingWords(withRequests)} Doctors are told.`,
  };
  const keep = {
    value: 'keep',
    label: 'Keep these shifts',
    hint: 'Doctors stay booked, and open shifts stay on offer.',
  };

  const options = canCancel ? [cancel, keep] : [keep];

  return offerChoice(form, { closing: { message, stamp, table: tabulate(doctors), options } });
}

export function askAboutZone(form: FormData, question: ZoneQuestion): HospitalReply {
  const { message, stamp, doctors, example, withRequests, canMove } = question;

  const table = tabulate(doctors);
  const sameMoments = `The first, at ${example.from}, will show as ${example.to}.`;

  if (!canMove) {
    return {
      question: message,
      notes: [`Locum only reads When I Work for now, so it cannot move them. ${sameMoments}`],
      table,
      confirm: confirmButton(form, 'Change the zone', 'instants', stamp),
    };
  }

  const options = [
    {
      value: 'local times',
      label: 'Keep their local times',
      hint: `The first still starts at ${example.from}, now by the new clock.${endingWords(withRequests)} Doctors are told.`,
    },
    { value: 'instants', label: 'Keep the same moments', hint: `${sameMoments} Doctors are told.` },
  ];

  return offerChoice(form, { zone: { message, stamp, table, options } });
}

export function askAboutUncovered(form: FormData, { message, stamp, doctors }: Uncovering): Question {
  return {
    question: message,
    notes: ["Nobody is taken off a shift. They will be flagged on Today and on this hospital's page."],
    table: tabulate(doctors),
    confirm: confirmButton(form, 'Save anyway', 'uncovered', stamp),
  };
}

export function showObstacles({ message, obstacles }: Blocked): Reply {
  const rows = obstacles.map(({ when, reason }) => [when, reason]);

  return { problem: message, table: { columns: ['Shift', 'In the way'], rows } };
}

/** A choice is sent by the form's own button, which carries no earlier answers. So the form is given them. */
function offerChoice(form: FormData, choice: Pick<Choices, 'closing' | 'zone'>): HospitalReply {
  const { acceptsNamesake, insistsOn } = readAnswers(form);

  return {
    problem: 'Nothing is saved yet. Choose what happens to the coming shifts, and save again.',
    choices: { ...choice, agreed: { accepts_namesake: acceptsNamesake, insists_on: insistsOn } },
  };
}

function tabulate(doctors: DoctorCount[]): TextRows {
  return { columns: ['Doctor', 'Shifts'], rows: doctors.map(({ name, shifts }) => [name, `${shifts}`]) };
}

function endingWords(withRequests: number): string {
  return withRequests > 0 ? ` It ends pending requests on ${countOf(withRequests, 'shift')}.` : '';
}
