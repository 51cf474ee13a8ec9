import { z } from 'zod';
import { CREDENTIALS } from '../credentials';
import type { Answer } from '../http/answer';
import type { ApiRequest } from '../http/request';
import { API_USER_ID, type User } from '../records';
import { forbidden, notLoggedIn } from '../refusals';
import type { Tokens } from '../tokens';
import type { World } from '../world';

const RightCredentials = z.object({
  email: z.literal(CREDENTIALS.email),
  password: z.literal(CREDENTIALS.password),
});

export function logIn(world: World, tokens: Tokens, request: ApiRequest): Answer {
  const { quirks } = world;

  if (request.headers['w-key'] !== CREDENTIALS.key) return loginError(401, 'INVALID_KEY');

  if (!RightCredentials.safeParse(request.body).success) {
    return loginError(quirks.wrongPasswordStatus, 'INVALID_CREDENTIALS');
  }

  if (quirks.mfa) return loginError(401, 'MFA_CODE_REQUIRED', { mfa_token: 'fake-mfa-token' });

  const user = apiUser(world);
  const token = tokens.issue(user.login_id);

  // A person's id is a string, and is the user's `login_id`, not the user's id.
  const person = {
    id: String(user.login_id),
    firstName: user.first_name,
    lastName: user.last_name,
    email: user.email,
    phone: user.phone_number,
  };

  const body = quirks.tokenUnderData ? { data: { token, person } } : { token, person: { ...person, token } };

  return { status: 200, body };
}

export function refresh(world: World, tokens: Tokens, request: ApiRequest): Answer {
  const token = readToken(request);
  const isRenewable = world.quirks.refreshesExpiredToken ? tokens.isKnown(token) : tokens.isLive(token);
  if (!isRenewable) throw notLoggedIn();

  if (!world.quirks.oldTokenSurvivesRefresh) tokens.revoke(token);

  return { status: 200, body: { token: tokens.issue(apiUser(world).login_id) } };
}

export function authenticate(world: World, tokens: Tokens, request: ApiRequest): User {
  if (!tokens.isLive(readToken(request))) throw notLoggedIn();

  // The header chooses among the person's own users; it does not impersonate.
  const chosenId = request.headers['w-userid'];
  if (chosenId !== undefined && chosenId !== String(API_USER_ID)) throw forbidden();

  return apiUser(world);
}

function apiUser({ account }: World): User {
  const user = account.users.find(({ id }) => id === API_USER_ID);
  if (!user || user.is_deleted) throw notLoggedIn();

  return user;
}

function readToken({ headers, query }: ApiRequest): string {
  const sent = headers.authorization ?? headers['w-token'] ?? query['W-Token'] ?? '';

  return String(sent).replace(/^Bearer /, '');
}

function loginError(status: number, code: string, data?: object): Answer {
  return { status, body: { errors: [{ code }], data } };
}
