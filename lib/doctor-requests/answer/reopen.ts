import type { Tx } from '@/db/transact';
import { noteRequestChanges } from '@/lib/saved-searches/note-changes';
import { tellNews } from '../news/tell';
import type { DoctorRequest } from '../request';

/** Removes a colleague's acceptance, so that the request waits for an answer again. */
export async function reopenForColleagues(tx: Tx, request: DoctorRequest): Promise<DoctorRequest> {
  const { id, kind, doctor_id, colleague_id } = request;

  const reopened = await tx
    .updateTable('requests')
    .set({ accepted_at: null, colleague_id: kind === 'swap' ? colleague_id : null })
    .where('id', '=', id)
    .returningAll()
    .executeTakeFirstOrThrow();

  await tellNews(tx, [{ request: reopened, to: colleague_id ? [doctor_id, colleague_id] : [doctor_id] }]);
  await noteRequestChanges(tx, [reopened]);

  return reopened;
}
