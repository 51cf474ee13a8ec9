import { HOUR, MINUTE } from '../durations';
import type { Call } from '../endpoints/route';
import type { Json } from '../http/answer';
import type { Time } from '../records';
import { formatNoDate } from './dates';

const BY_PHONE = { method: 1, method_name: 'Mobile', ip_address: '192.0.2.1', alert_type: 0 };

export function presentTime(time: Time, { world, wire }: Call): Json {
  const length = ((time.end_time ?? time.start_time) - time.start_time) / HOUR;
  const json = wire.record(time, {
    length,
    modified_by: time.modified_by ?? 0,
    alert_type: 0,
    is_alerted: false,
    cash_tips: null,
    ...roundedForms(time, world.quirks.roundsToMinutes),
  });
  if (time.end_time !== null) return json;

  const form = world.quirks.openTimeEnd;
  const noEnd = form === 'absent' ? undefined : formatNoDate(form, time.id);

  return { ...json, end_time: noEnd, ...('rounded_end_time' in json && { rounded_end_time: noEnd }) };
}

export function presentPunches(times: Time[], { world, wire }: Call): Json[] {
  const ids = new Set(times.map(({ id }) => id));

  return world.account.punches
    .filter((punch) => ids.has(punch.time_id))
    .map((punch) =>
      wire.record(punch, { ...BY_PHONE, altitude: punch.altitude ?? 0, notes: punch.notes ?? '' }),
    );
}

function roundedForms(time: Time, minutes: number | null): Json {
  if (minutes === null) return {};

  const round = (instant: number) => Math.round(instant / (minutes * MINUTE)) * minutes * MINUTE;
  const start = round(time.start_time);
  const end = time.end_time === null ? null : round(time.end_time);

  return {
    rounded_start_time: start,
    rounded_end_time: end,
    rounded_length: ((end ?? start) - start) / HOUR,
  };
}
