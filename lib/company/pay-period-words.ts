import type { PayPeriodKind } from '@/db/types';

export const PAY_PERIOD_WORDS: Record<PayPeriodKind, string> = {
  weekly: 'Every week',
  fortnightly: 'Every two weeks',
  semimonthly: 'Twice a month',
  monthly: 'Every month',
};
