import { readRule, ruleWords } from '@/lib/availability/recurrence';
import { KIND_NAMES, type RequestKind } from '@/lib/doctor-requests/request';
import { capitalised } from '@/lib/words';

/** The fields of requests and availability whose columns' names would not do. */
export const REQUEST_LABELS: Record<string, string> = {
  declined_by: 'Turned down by',
  time_off_type: 'Kind of time off',
  answer: "The office's note",
  is_preferred: 'Prefers to work then',
  recurrence: 'Repeats',
  needs_approval: 'By request',
  approves_handovers: 'Handovers need approval',
  time_off_types: 'Kinds of time off',
};

/** By field, how one stored value reads. */
export const REQUEST_VALUE_WORDS: Record<string, (value: string) => string> = {
  kind: (kind) => KIND_NAMES[kind as RequestKind] ?? kind,

  recurrence(text) {
    const rule = readRule(text);

    return rule ? capitalised(ruleWords(rule)) : text && 'By a rule that Locum cannot read';
  },
};
