import { PAY_PERIOD_WORDS } from '@/lib/company/pay-period-words';
import { toFeet } from '@/lib/geography/distance';
import { fullDateWords } from '@/lib/time/days';
import { MINUTE } from '@/lib/time/spans';
import { listWeekdays } from '@/lib/time/weekdays';
import { lengthWords } from '@/lib/time/words';
import { approvalWords, breakWords } from '@/lib/time-clock/entries/words';
import { distanceWords } from '@/lib/words';

/** The fields of hours and pay whose columns' names would not do. */
export const PAY_LABELS: Record<string, string> = {
  radius_metres: 'Radius',
  distance_metres: 'Distance',
  accuracy_metres: 'Accuracy',
  worked_breaks: 'Breaks taken',
  earlier_approval: 'Had been approved as',
  rounded_minutes: 'As When I Work rounds it',
  kept_here: 'Not in When I Work',
  is_closed_there: 'Closed in When I Work',
  week_starts_on: 'First day of the week',
  fortnight_starts_on: 'A period starts on',
  deducts_breaks: 'Deduct the scheduled break',
  weekly_overtime_minutes: 'Weekly overtime after',
  daily_overtime_minutes: 'Daily overtime after',
  daily_double_minutes: 'Daily double time after',
  adp_company_code: 'ADP company code',
  adp_double_time_code: 'ADP hours code for double time',
  is_overtime_exempt: 'Exempt from overtime',
};

const minutesWords = (minutes: number): string => lengthWords(minutes * MINUTE);

/** By field, how one stored value reads. */
export const VALUE_WORDS: Record<string, (value: never, zone: string) => string | undefined> = {
  breaks_taken: breakWords,
  worked_breaks: breakWords,
  earlier_approval: approvalWords,
  radius_metres: (metres: number) => `${toFeet(metres).toLocaleString('en-US')} ft`,
  distance_metres: distanceWords,
  accuracy_metres: distanceWords,
  kept_here: () => 'Yes',
  rounded_minutes: minutesWords,
  week_starts_on: (weekday: number) => listWeekdays(weekday)[0]?.name,
  pay_period: (kind: keyof typeof PAY_PERIOD_WORDS) => PAY_PERIOD_WORDS[kind],
  fortnight_starts_on: fullDateWords,
  first_day: fullDateWords,
  last_day: fullDateWords,
  weekly_overtime_minutes: minutesWords,
  daily_overtime_minutes: minutesWords,
  daily_double_minutes: minutesWords,
};
