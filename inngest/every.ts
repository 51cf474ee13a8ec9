/** The cron pattern for an interval that divides an hour or a day. `offset` keeps two jobs off the same minute. */
export function every(minutes: number, offset = 0): string {
  if (minutes >= 60) return `${offset} ${listSteps(24, minutes / 60, 0)} * * *`;

  return `${listSteps(60, minutes, offset % minutes)} * * * *`;
}

function listSteps(range: number, step: number, first: number): string {
  if (first === 0) return step === 1 ? '*' : `*/${step}`;

  return Array.from({ length: range / step }, (_, index) => first + index * step).join(',');
}
