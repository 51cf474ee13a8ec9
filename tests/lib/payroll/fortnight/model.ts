// What is truly owed. It imports nothing, so that it cannot share a mistake with the product.

const MINUTE = 60_000;

/** In epoch milliseconds. */
export interface TrueStint {
  start: number;
  end: number;
  pause?: { start: number; end: number };
}

export interface TrueShift {
  zone: string;
  scheduledBreak: number;
  stints: TrueStint[];
}

export function owedMinutes({ stints, scheduledBreak }: TrueShift) {
  let minutes = 0;

  for (const { start, end, pause } of stints) {
    minutes += Math.round((end - start) / MINUTE);

    if (pause) minutes -= Math.round((pause.end - pause.start) / MINUTE);
    else if (stints.length === 1 && end - start >= 240 * MINUTE) minutes -= scheduledBreak;
  }

  return minutes;
}

/** Over 40 hours in each week from Sunday. A stint counts on the day on which it starts at its hospital. */
export function owedOvertime(shifts: TrueShift[]) {
  const weeks = new Map<number, number>();

  for (const shift of shifts) {
    for (const stint of shift.stints) {
      const day = new Date(new Date(stint.start).toLocaleDateString('sv', { timeZone: shift.zone }));
      const sunday = day.getTime() - day.getUTCDay() * 1440 * MINUTE;
      const minutes = owedMinutes(
        shift.stints.length === 1 ? shift : { ...shift, scheduledBreak: 0, stints: [stint] },
      );

      weeks.set(sunday, (weeks.get(sunday) ?? 0) + minutes);
    }
  }

  return [...weeks.values()].reduce((sum, minutes) => sum + Math.max(0, minutes - 2400), 0);
}
