import { expect, it } from 'vitest';
import { DAY } from '@/demo/wiw/durations';
import { connect } from '../connect';

it('gives a person id that is not the user id', async () => {
  const { logIn, get } = await connect();

  const { person } = (await logIn()).body;
  const { users } = await get('/2/login');

  expect(users).toMatchObject([{ id: 1, login_id: Number(person.id) }]);
  expect(person.id).not.toBe('1');
});

it('can put the token under data', async () => {
  const { body } = await (await connect({ tokenUnderData: true })).logIn();

  expect(body.token).toBeUndefined();
  expect(body.data.token.split('.')).toHaveLength(3);
});

it('refuses a wrong key or password, and asks for a second factor when that is on', async () => {
  const { simulator, logIn } = await connect({ wrongPasswordStatus: 404 });

  expect((await logIn({ ...simulator.credentials, key: 'other' })).status).toBe(401);
  expect((await logIn({ ...simulator.credentials, password: 'other' })).status).toBe(404);

  simulator.quirks = { ...simulator.quirks, mfa: true };
  expect((await logIn()).body.errors[0].code).toBe('MFA_CODE_REQUIRED');
});

it.each([
  [6, 200],
  [7, 401],
])('answers a token that is %i days old with %i', async (days, status) => {
  const { simulator, session, logIn, send } = await connect();
  simulator.tokenAgeMs = days * DAY;
  session.token = (await logIn()).body.token;

  const { iat } = JSON.parse(Buffer.from(session.token.split('.')[1]!, 'base64url').toString());

  expect(iat * 1000).toBeLessThanOrEqual(Date.now() - days * DAY);
  expect((await send('GET', '/2/account')).status).toBe(status);
});

it.each([
  [true, 200],
  [false, 401],
])('refreshes when oldTokenSurvivesRefresh is %s', async (oldTokenSurvivesRefresh, oldStatus) => {
  const { session, send } = await connect({ oldTokenSurvivesRefresh });

  const { token } = (await send('POST', '/refresh')).body;
  expect((await send('GET', '/2/account')).status).toBe(oldStatus);

  session.token = token;
  expect((await send('GET', '/2/account')).status).toBe(200);
});

it.each([
  [true, 200],
  [false, 401],
])('expires tokens when refreshesExpiredToken is %s', async (refreshesExpiredToken, status) => {
  const { simulator, send } = await connect({ refreshesExpiredToken });
  simulator.expireTokens();

  expect(await send('GET', '/2/account')).toMatchObject({ status: 401, body: { code: 1000 } });
  expect((await send('POST', '/refresh')).status).toBe(status);
});

it('does not let W-UserId name someone else', async () => {
  const { doctor, send } = await connect();

  expect((await send('GET', '/2/account', undefined, { 'W-UserId': '1' })).status).toBe(200);
  expect((await send('GET', '/2/account', undefined, { 'W-UserId': String(doctor.id) })).body.code).toBe(
    3005,
  );
});
