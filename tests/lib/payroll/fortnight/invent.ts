import { DateTime } from 'luxon';
import type { Random } from '@/demo/company/random';
import { addShift, addSite, addUser } from '@/demo/wiw/builders';
import { addPayroll } from '@/demo/wiw/payroll-builders';
import type { Shift } from '@/demo/wiw/records';
import { smallAccount } from '@/tests/support/company';
import type { TrueShift, TrueStint } from './model';

const SECOND = 1000;
const MINUTE = 60 * SECOND;
const HOUR = 60 * MINUTE;
const NEW_YORK = 'America/New_York';

export interface Work extends TrueShift {
  row: Shift;
  /** Its time is typed in When I Work, and has no punches. */
  isTyped: boolean;
  /** One of its punches never arrives. */
  losesPunch: boolean;
}

export interface TruePunch {
  work: Work;
  key: string;
  direction: 'in' | 'out' | 'break_start' | 'break_end';
  at: number;
}

/** The Sunday before the latest change of the clocks, that way, that is at least five weeks past. */
export function findSundayBefore(way: 'forward' | 'back') {
  let sunday = DateTime.now().setZone(NEW_YORK).minus({ weeks: 5 }).startOf('week').minus({ days: 1 });
  const changeOn = (day: DateTime) => Math.sign(day.plus({ days: 1 }).offset - day.offset);

  while (changeOn(sunday) !== (way === 'forward' ? 1 : -1)) sunday = sunday.minus({ weeks: 1 });

  return sunday.minus({ weeks: 1 });
}

/** Three weekly payrolls, and three doctors who work the first two. Each works the night on which the clocks change. */
export function inventFortnight(random: Random, sunday: DateTime) {
  const account = smallAccount();
  const places = [
    { site: account.sites[0]!, zone: NEW_YORK },
    { site: addSite(account, { latitude: 39.7392, longitude: -104.9903 }), zone: 'America/Denver' },
  ];

  const weeks = [0, 1, 2].map((count) => {
    const start = sunday.plus({ weeks: count });
    const end = start.plus({ weeks: 1, seconds: -1 });
    const { id } = addPayroll(account, { start_date: start.toMillis(), end_date: end.toMillis() });

    return { id, days: { first: start.toISODate()!, last: end.toISODate()! } };
  });

  const users = [0, 1, 2].map((count) => addUser(account, { last_name: 'Vale', employee_code: `E${count}` }));

  const work = users.flatMap((user) =>
    [...Array(14).keys()]
      .filter((day) => day === 6 || (day !== 7 && random.chance(0.55)))
      .map((day): Work => {
        const { site, zone } = random.pick(places);
        const isNight = day === 6 || day === 13;
        const start = sunday
          .setZone(zone, { keepLocalTime: true })
          .plus({ days: day })
          .set({ hour: isNight ? 22 : 7 });
        const [start_time, end_time] = [
          start.toMillis(),
          start.toMillis() + random.pick([3, 10, 12, 12]) * HOUR,
        ];
        const scheduledBreak = random.pick([0, 30]);
        const isTyped = random.chance(0.15);

        return {
          zone,
          scheduledBreak,
          isTyped,
          losesPunch: !isTyped && random.chance(0.08),
          row: addShift(account, {
            user_id: user.id,
            site_id: site.id,
            start_time,
            end_time,
            break_time: scheduledBreak / 60,
          }),
          stints: inventStints(random, start_time, end_time, isTyped),
        };
      }),
  );

  return { account, weeks, users, work };
}

function inventStints(random: Random, from: number, to: number, isWhole: boolean): TrueStint[] {
  const jitter = () => random.between(-600, 600) * SECOND;
  const [start, end] = [from + jitter(), to + jitter()];

  const middle = (from + to) / 2 + jitter();
  const pause = { start: middle, end: middle + random.between(600, 2700) * SECOND };

  if (isWhole || random.chance(0.4)) return [{ start, end }];
  if (random.chance(0.6)) return [{ start, end, pause }];

  return [
    { start, end: pause.start },
    { start: pause.end, end },
  ];
}

/** As they reach the server: some twice, some repeated on a second device, and one of an unlucky shift never. */
export function listDeliveries(random: Random, work: Work): TruePunch[] {
  const punch = (direction: TruePunch['direction'], at: number) => ({
    work,
    direction,
    at,
    key: crypto.randomUUID(),
  });

  const made = work.stints.flatMap(({ start, end, pause }) => [
    punch('in', start),
    ...(pause ? [punch('break_start', pause.start), punch('break_end', pause.end)] : []),
    punch('out', end),
  ]);
  const lost = work.losesPunch ? random.pick(made) : undefined;

  return made
    .filter((candidate) => candidate !== lost)
    .flatMap((one) => [
      one,
      ...(random.chance(0.15) ? [one] : []),
      ...(random.chance(0.1) ? [punch(one.direction, one.at + random.between(1, 50) * SECOND)] : []),
    ]);
}
