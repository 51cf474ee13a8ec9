import { DateTime } from 'luxon';
import { DAY } from '../durations';
import type { Call, Route } from '../endpoints/route';
import { daysFromNow, readWindow, touches } from '../endpoints/window';
import type { Json } from '../http/answer';
import type { Annotation, AvailabilityEvent, Template } from '../planning-records';
import { invalid } from '../refusals';
import { isManager } from '../roles';
import { presentLocation } from '../wire/present';
import { entityRoutes } from './entity';

const LONGEST_AVAILABILITY_RANGE = 95 * DAY;

export const PLANNING_ROUTES: Route[] = [
  ...entityRoutes({
    name: 'blocks',
    records: (account) => account.blocks,
    present: (block, { wire }) =>
      wire.record(block, { breaks: [], is_shared: 0, requires_openshift_approval: 0 }),
  }),
  ...entityRoutes({
    name: 'templates',
    records: (account) => account.templates,
    alongside: presentTemplateShifts,
  }),
  ...entityRoutes({
    name: 'annotations',
    records: (account) => account.annotations,
    filter: annotationFilter,
    present: presentAnnotation,
  }),
  ...entityRoutes({
    name: 'availabilityevents',
    records: (account) => account.availabilityevents,
    filter: availabilityFilter,
    present: presentAvailability,
  }),
];

function presentTemplateShifts(templates: Template[], { world, wire }: Call): Json {
  const shifts = world.account.templateshifts.filter((shift) =>
    templates.some(({ id }) => id === shift.template_id),
  );

  return { templateshifts: shifts.map((shift) => wire.record(shift)) };
}

function annotationFilter(call: Call): (annotation: Annotation) => boolean {
  const today = DateTime.now().setZone(call.wire.zone).startOf('day');
  const window = readWindow(
    call,
    { start: today.toMillis(), end: today.plus({ years: 1 }).toMillis() },
    '_date',
  );
  const hasLocation = call.query.filter('locations');

  return (annotation) =>
    touches(call, window, annotation.start_date, annotation.end_date) &&
    (annotation.all_locations || hasLocation(...annotation.locations)) &&
    (annotation.no_time_off || !call.query.flag('no_time_off'));
}

/** Dates are ISO here, and locations are objects rather than ids. */
function presentAnnotation(annotation: Annotation, { world, wire }: Call): Json {
  const locations = world.account.locations.filter(({ id }) => annotation.locations.includes(id));

  return wire.record(
    annotation,
    { locations: locations.map((location) => presentLocation(location, wire)) },
    'iso',
  );
}

/** Unless told otherwise, only the caller's own events. */
function availabilityFilter(call: Call): (event: AvailabilityEvent) => boolean {
  const window = readWindow(call, daysFromNow(0, 14));
  if (window.end - window.start > LONGEST_AVAILABILITY_RANGE)
    throw invalid('The range is longer than 95 days');

  const everyone = call.query.flag('include_all') === true && isManager(call.caller);
  const userId = call.query.number('user_id') ?? call.caller.id;

  return (event) => {
    const lastEnd = event.recurrence ? (event.recurrence_end ?? Infinity) : event.end_time;

    return (everyone || event.user_id === userId) && touches(call, window, event.start_time, lastEnd);
  };
}

function presentAvailability(event: AvailabilityEvent, { world, wire }: Call): Json {
  const user = world.account.users.find(({ id }) => id === event.user_id);

  return wire.record(event, { login_id: String(user?.login_id ?? 0) });
}
