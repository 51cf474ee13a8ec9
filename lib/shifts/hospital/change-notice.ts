import type { Tx } from '@/db/transact';
import { FOR_ADMINS } from '@/lib/notices/footnotes';
import type { NoticeType } from '@/lib/notices/notice';
import { notifyPeople } from '@/lib/notices/notify';
import { findPerson, type Person } from '@/lib/people/person';
import { pick } from '@/lib/records';
import { dateWords } from '@/lib/time/words';
import { countOf } from '@/lib/words';
import { loadDetailer, placeWords, whenWords } from '../details';
import { PLAN_FIELDS } from '../moves/plan';
import { listEarlierTerms, listShiftFacts } from '../news/letters';
import { getShift, isHeld, type Shift } from '../shift';
import { findPlacesRequest } from './places-request';

/** A request is the hospital's own business until the office has published it, or has chosen a doctor for it. */
export async function tellOfficeOfChange(
  tx: Tx,
  manager: Person,
  before: Shift,
  after: Shift,
): Promise<void> {
  if (!before.is_published && before.requested_by && before.doctor_id === null) return;

  const about = {
    shiftId: before.id,
    managerId: manager.id,
    was: pick(before, PLAN_FIELDS),
    isCancellation: after.cancelled_at !== null,
  };

  await notifyPeople(tx, [
    { kind: 'manager-change', to: 'office', about, hint: dateWords(before.starts_on) },
  ]);
}

export const managerChangeNotice: NoticeType<'manager-change'> = {
  topic: ({ shiftId }) => `manager change ${shiftId}`,

  async word({ shiftId, managerId, was }, { db }, all) {
    const stored = await getShift(db, shiftId);

    // If the office has cancelled it since, the manager's change no longer matters.
    const cancellerId = all
      .flatMap(({ about }) => ('managerId' in about && about.isCancellation ? [about.managerId] : []))
      .at(-1);
    if (stored.cancelled_at && !cancellerId) return undefined;

    const known = { ...stored, ...was };

    const detailed = await loadDetailer(db, [stored, known]);
    const [shift, before] = [detailed(stored), detailed(known)];

    const manager = await findPerson(db, cancellerId ?? managerId);
    const doctor = await findPerson(db, shift.doctor_id ?? 0);
    const more = await findPlacesRequest(db, shift);

    const changes = listEarlierTerms(shift, before);
    if (shift.places < was.places)
      changes.push(['Openings', `${was.places} before, and now ${shift.places}`]);
    if (shift.notes !== was.notes) changes.push(['The notes were', was.notes || 'none']);

    const isUnapproved = isHeld(shift) && !shift.approved_at;
    if (changes.length === 0 && !more && !isUnapproved && !shift.cancelled_at) return undefined;

    const heading = `${manager?.name} ${shift.cancelled_at ? 'cancelled' : 'changed'} a shift`;

    const paragraphs = [
      doctor && shift.cancelled_at && `It was ${doctor.name}'s.`,
      isUnapproved && `${doctor?.name} has it, and it needs your approval again.`,
      more &&
        `They ask for ${countOf(more.places, 'more opening')}. That waits as a draft for you to publish.`,
    ];

    return {
      subject: `${heading}: ${whenWords(shift).day} at ${placeWords(shift)}`,
      heading,
      paragraphs: paragraphs.filter((paragraph) => typeof paragraph === 'string'),
      facts: [...listShiftFacts(shift), ...changes],
      action:
        more && !isUnapproved
          ? { label: 'Open the request', url: `/admin/shifts/${more.id}` }
          : { label: 'Open the shift', url: `/admin/shifts/${shift.id}` },
      footnote: FOR_ADMINS,
      at: shift.starts_at,
    };
  },
};
