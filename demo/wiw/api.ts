import { ACCOUNT_ROUTES } from './endpoints/account';
import { SHIFT_ASSIGN_ROUTES } from './endpoints/assign-shifts';
import { BREAK_ROUTES } from './endpoints/breaks';
import { listShifts } from './endpoints/list-shifts';
import { authenticate, logIn, refresh } from './endpoints/login';
import { PUNCH_ROUTES } from './endpoints/punch';
import { SHIFT_READ_ROUTES } from './endpoints/read-shift';
import type { Route } from './endpoints/route';
import { SHIFT_WRITE_ROUTES } from './endpoints/write-shifts';
import { TIME_OFF_WRITE_ROUTES } from './endpoints/write-time-off';
import { TIME_WRITE_ROUTES } from './endpoints/write-times';
import { DIRECTORY_ROUTES } from './entities/directory';
import { PLANNING_ROUTES } from './entities/planning';
import { REQUEST_ROUTES } from './entities/requests';
import { TIMEKEEPING_ROUTES } from './entities/timekeeping';
import { type Answer, refusalAnswer } from './http/answer';
import { Query } from './http/query';
import type { ApiRequest } from './http/request';
import { notFound, Refusal } from './refusals';
import type { Tokens } from './tokens';
import { createWire } from './wire/format';
import type { World } from './world';

const ROUTES: Route[] = [
  { method: 'GET', path: '/2/shifts', handle: listShifts },
  ...SHIFT_READ_ROUTES,
  ...SHIFT_WRITE_ROUTES,
  ...SHIFT_ASSIGN_ROUTES,
  ...ACCOUNT_ROUTES,
  ...DIRECTORY_ROUTES,
  ...PLANNING_ROUTES,
  ...REQUEST_ROUTES,
  ...TIME_OFF_WRITE_ROUTES,
  ...TIMEKEEPING_ROUTES,
  ...TIME_WRITE_ROUTES,
  ...PUNCH_ROUTES,
  ...BREAK_ROUTES,
];

const ID_SEGMENT = /(?<=^\/(?:2|v3)\/.+\/)\d+(?=\/|$)/;

export function answerRequest(world: World, tokens: Tokens, request: ApiRequest): Answer {
  try {
    if (request.method === 'POST' && request.path === '/login') return logIn(world, tokens, request);
    if (request.method === 'POST' && request.path === '/refresh') return refresh(world, tokens, request);

    const route = findRoute(request);
    const caller = authenticate(world, tokens, request);
    route.admit?.(world, request);

    const wire = createWire(world, caller, request);
    const query = new Query(request.query, wire.zone);
    const id = Number(ID_SEGMENT.exec(request.path)?.[0] ?? 0);

    const body = route.handle({ world, caller, wire, query, id, body: request.body });

    return { status: route.status ?? 200, body };
  } catch (error) {
    if (error instanceof Refusal) return refusalAnswer(error);

    throw error;
  }
}

function findRoute({ method, path }: ApiRequest): Route {
  const pattern = path.replace(ID_SEGMENT, ':id');
  const routes = ROUTES.filter((route) => route.path === pattern);
  if (routes.length === 0) throw notFound('resource');

  const route = routes.find((candidate) => candidate.method === method);
  if (!route) throw new Refusal(405, 'Method not allowed');

  return route;
}
