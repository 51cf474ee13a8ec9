import type { Call, Route } from '../endpoints/route';
import type { User } from '../records';
import { requireSupervisor } from '../roles';
import { presentLocation, presentPosition, presentSite, presentUser } from '../wire/present';
import { entityRoutes } from './entity';

// Each of these has its own way, or none, of asking for deleted records.
export const DIRECTORY_ROUTES: Route[] = [
  ...entityRoutes({
    name: 'users',
    records: (account) => account.users,
    filter: userFilter,
    present: (user, { wire }) => presentUser(user, wire),
  }),
  ...entityRoutes({
    name: 'locations',
    records: (account) => account.locations,
    filter: ({ world }) => deletedToo(world.quirks.listsDeletedLocations),
    present: (location, { wire }) => presentLocation(location, wire),
  }),
  ...entityRoutes({
    name: 'positions',
    records: (account) => account.positions,
    filter: ({ query }) => deletedToo(query.flag('show_deleted')),
    present: (position, { wire }) => presentPosition(position, wire),
  }),
  ...entityRoutes({
    name: 'sites',
    records: (account) => account.sites,
    filter: ({ query }) => deletedToo(query.flag('include_deleted')),
    present: (site, { wire }) => presentSite(site, wire),
  }),
];

function deletedToo(isWanted = false): (record: { is_deleted: boolean }) => boolean {
  return (record) => isWanted || !record.is_deleted;
}

function userFilter({ query, caller }: Call): (user: User) => boolean {
  const onlyDeleted = query.flag('only_deleted') ?? false;
  const showDeleted = onlyDeleted || (query.flag('show_deleted') ?? false);
  if (showDeleted) requireSupervisor(caller);

  const onlyPending = query.flag('only_pending') ?? false;
  const showPending = query.flag('show_pending') ?? true;
  const search = query.text('search')?.toLowerCase() ?? '';
  const hasId = query.filter('ids');
  const hasLocation = query.filter('location_id');

  return (user) =>
    (user.is_deleted ? showDeleted : !onlyDeleted) &&
    (user.activated ? !onlyPending : showPending) &&
    hasId(user.id) &&
    hasLocation(...user.locations) &&
    `${user.first_name} ${user.last_name} ${user.email}`.toLowerCase().includes(search);
}
