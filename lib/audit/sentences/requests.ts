// Rows about requests and what comes of them, whose sentences need more than the row holds.
import { anyOf } from '@/db/bulk';
import type { Db } from '@/db/client';
import { loadDetails, type RequestDetails } from '@/lib/doctor-requests/details';
import { pick, withDates } from '@/lib/records';
import { SUBJECTS } from '../kinds';
import type { AuditRow, Values } from '../rows';
import type { Topic } from '../subjects';
import { describeStep } from './request-steps';

/** What replaces a row's usual words. */
export interface Sentence {
  deed?: string;
  topic?: Topic;
  ending?: string;
  isEcho?: boolean;
  /** The whole change, if later rows of its transaction complete it. */
  outcome?: Pick<AuditRow, 'old_values' | 'new_values'>;
}

type SentenceFinder = (row: AuditRow, doctor: (side: Values | null) => string) => Sentence | undefined;

export async function loadRequestSentences(db: Db, rows: AuditRow[]): Promise<SentenceFinder> {
  const [requests, handovers] = await Promise.all([loadRequests(db, rows), listHandovers(db, rows)]);

  return (row, doctor) => {
    const { table_name, record_id, old_values, new_values } = row;

    const details = table_name === 'requests' && requests.find(({ request }) => request.id === record_id);
    if (details) return wordStep(row, details);

    if (handovers.includes(row))
      return { deed: 'handed over', ending: ` from ${doctor(old_values)} to ${doctor(new_values)}` };

    // Its request's own step says the same, with the dates.
    return table_name === 'time_off' && (new_values ?? old_values)?.request_id ? { isEcho: true } : undefined;
  };
}

function wordStep(row: AuditRow, present: RequestDetails): Sentence {
  const { request, shift, doctor, zone } = present;

  // Time off that was changed later was still asked for with its first dates.
  const asked = row.event === 'created' && pick(withDates(row.new_values ?? {}), ['starts_at', 'ends_at']);
  const { object, ...step } = describeStep(row, { ...present, request: Object.assign({}, request, asked) });

  const href = shift ? `${SUBJECTS.shifts}/${shift.id}` : `${SUBJECTS.people}/${doctor.id}`;

  return { ...step, topic: { words: object, href, zone: shift?.zone ?? zone } };
}

async function loadRequests(db: Db, rows: AuditRow[]): Promise<RequestDetails[]> {
  const ids = rows.filter((row) => row.table_name === 'requests').map((row) => row.record_id);
  if (ids.length === 0) return [];

  return loadDetails(db, await db.selectFrom('requests').selectAll().where('id', '=', anyOf(ids)).execute());
}

/** A change of doctor is a handover if its transaction noted one. Both are stamped with that transaction's start. */
async function listHandovers(db: Db, rows: AuditRow[]): Promise<AuditRow[]> {
  const changes = rows.filter(
    (row) => row.table_name === 'shifts' && row.old_values?.doctor_id && row.new_values?.doctor_id,
  );
  if (changes.length === 0) return [];

  const noted = await db
    .selectFrom('shift_activity')
    .select(['shift_id', 'created_at'])
    .where('verb', '=', 'hand_over')
    .where('shift_id', '=', anyOf(changes.map((row) => row.record_id)))
    .execute();

  return changes.filter((row) =>
    noted.some(({ shift_id, created_at }) => shift_id === row.record_id && +created_at === +row.created_at),
  );
}
