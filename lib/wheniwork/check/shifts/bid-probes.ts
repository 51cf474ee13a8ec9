import { isSameValue } from '@/lib/records';
import { failProbe, note, ok, type Probe } from '../finding';
import { listTestUserIds, type Scratchpad } from '../scratchpad';
import { FIELD_WORDS, listRecords } from '../writes/records';
import { assignPlace, createDraft, getHeldShift, setPublished, unassignPlace } from './steps';

/** One place of a shift that is for chosen users, by request. An open place stays a draft, in case a term is dropped. */
export const BID_CYCLE: Probe<Scratchpad>[] = [
  {
    assumption: 'A draft of two openings can take bids from chosen users',
    ifItFails: 'It is not known whether assigning in Locum would keep those terms.',

    async run(pad) {
      await createDraft(pad, { instances: 2, requires_openshift_approval: true });

      return ok('Created as sent', 'The next steps are tried on it.');
    },
  },
  {
    assumption: 'One opening of a draft that takes bids can be assigned',
    ifItFails: 'The office could not give a doctor one of several openings.',

    async run(pad) {
      await assignPlace(pad);

      return ok('Assigned; the other keeps its terms', 'Giving a doctor one of several openings will work.');
    },
  },
  {
    // Tried on the place that is held, which is on offer to nobody whatever happens.
    assumption: "Publishing keeps a shift's chosen users",
    ifItFails: 'Publishing in Locum could offer a shift to doctors who were not meant to take it.',
    isIndependent: true,

    async run(pad) {
      if (!getHeldShift(pad).linked_users)
        return note(
          'Not tried: an opening that is held shows none',
          'No open scratch shift will be published.',
        );

      await setPublished(pad, getHeldShift(pad), true);
      if (!getHeldShift(pad).linked_users) failProbe('It dropped them.');
      pad.keepsOffer = true;

      return ok('Kept', 'Publishing will not widen an offer.');
    },
  },
  {
    assumption: 'An opening that is given back keeps its terms',
    ifItFails:
      'Giving an opening back would fail, or would open it to doctors who were not meant to take it.',

    async run(pad) {
      await unassignPlace(pad);

      // Against the terms as they were first sent, since the place may have lost them while it was held.
      const terms = { linked_users: listTestUserIds(pad), requires_openshift_approval: true };
      const lost = (['linked_users', 'requires_openshift_approval'] as const).filter((term) =>
        listRecords(pad.snapshot).some(({ fields }) => !isSameValue(fields[term], terms[term])),
      );
      if (lost.length > 0)
        failProbe(`Open again, but it lost ${lost.map((term) => FIELD_WORDS[term]).join(' and ')}.`);

      return ok('Still for the chosen users, by request', 'Unassigning will not widen an offer.');
    },
  },
];
