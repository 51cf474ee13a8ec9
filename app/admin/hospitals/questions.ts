// What the admin is asked before a hospital is saved, and how the answers come back.
import { confirmButton, readConfirmation } from '@/app/_server/confirmations';
import { textOf } from '@/app/_server/input';
import type { HospitalReply } from '@/components/hospital/hospital-form';
import type { Question, Reply } from '@/components/ui/action-form';
import type { Answers, Blocked, Doubted } from '@/lib/hospitals/submit-hospital';
import type { ZoneQuestion } from '@/lib/hospitals/zone-change/question';

export function readAnswers(form: FormData): Answers {
  const insistsOn = readConfirmation(form, 'place') ?? textOf(form, 'insists_on');

  const confirmed = readConfirmation(form, 'instants');
  if (confirmed) return { insistsOn, zone: { stamp: confirmed, keep: 'instants' } };

  const keep = (['local times', 'instants'] as const).find((choice) => choice === textOf(form, 'keep'));

  return { insistsOn, zone: keep && { stamp: textOf(form, 'zone_stamp'), keep } };
}

export function askAboutDoubts(form: FormData, { message, stamp }: Doubted): Question {
  return { question: message, confirm: confirmButton(form, 'Save it as typed', 'place', stamp) };
}

export function askAboutZone(form: FormData, question: ZoneQuestion): HospitalReply {
  const { message, stamp, doctors, example, withRequests, canMove } = question;

  const table = {
    columns: ['Doctor', 'Shifts'],
    rows: doctors.map(({ name, shifts }) => [name, `${shifts}`]),
  };

  if (canMove) {
    return {
      problem: 'Nothing is saved yet. Choose what happens to the coming shifts, and save again.',
      zoneChoice: {
        message,
        table,
        example,
        withRequests,
        values: { zone_stamp: stamp, insists_on: readAnswers(form).insistsOn },
      },
    };
  }

  return {
    question: message,
    notes: [
      `Locum only reads When I Work for now, so it cannot move them. The first, at ${example.from}, will show as ${example.to}.`,
    ],
    table,
    confirm: confirmButton(form, 'Change the zone', 'instants', stamp),
  };
}

export function showObstacles({ message, obstacles }: Blocked): Reply {
  const rows = obstacles.map(({ when, reason }) => [when, reason]);

  return { problem: message, table: { columns: ['Shift', 'In the way'], rows } };
}
