import { type Refusal, refuser } from '@/lib/refusal';

const SENTENCES = {
  read_only: 'Periods are closed in When I Work for now.',
  changed: 'The pay periods have changed since you loaded this page. Look at it again first.',
  hours_changed: 'Its hours have changed since you loaded this page. Look at them again first.',
  already_closed: 'This period is already closed.',
  not_begun: 'This period has not begun.',
  unsettled: 'Some entries are unapproved or flagged, or a doctor waits for an answer. Settle those first.',
  has_gaps:
    'It is not over, lacks some time, or takes back hours that were paid. Tick the box to close all the same.',
  not_closed: 'This period is not closed.',
  closed_there: 'When I Work has closed this period. Reopen it there first.',
  corrected_later: 'A later closed period has corrections to this one. Reopen that first.',
  needs_reason: 'Give a reason.',
};

export type PeriodRefusal = Refusal<keyof typeof SENTENCES>;

export const refuse: (code: keyof typeof SENTENCES) => PeriodRefusal = refuser(SENTENCES);
