import { createHmac } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import { expect, it, onTestFinished, vi } from 'vitest';
import { addShift } from '@/demo/wiw/builders';
import { connect } from '../connect';

it('delivers a signed batch, and again after a failure', async () => {
  const deliveries: { body: string; signature: unknown }[] = [];

  const receiver = createServer(async (request, response) => {
    deliveries.push({ body: await text(request), signature: request.headers['x-signed-hmac-256'] });
    response.writeHead(deliveries.length === 1 ? 500 : 204).end();
  }).listen(0, '127.0.0.1');
  onTestFinished(() => void receiver.close());
  await once(receiver, 'listening');

  const { simulator, account, doctor } = await connect();
  const shift = addShift(account);
  simulator.sendWebhooksTo({
    url: `http://127.0.0.1:${(receiver.address() as AddressInfo).port}`,
    secret: 'shh',
  });

  simulator.office.notify(shift.id);
  simulator.office.editUser(doctor.id, { first_name: 'Wren' });

  const time = simulator.office.clockIn(doctor.id, shift.id);
  simulator.office.clockOut(doctor.id);
  simulator.office.editTime(time.id, { is_approved: true });
  simulator.office.deleteTime(time.id);

  await vi.waitUntil(() => deliveries.length === 2, { timeout: 30_000 });

  const { body, signature } = deliveries[0]!;
  expect(deliveries[1]).toEqual(deliveries[0]);
  expect(signature).toBe(createHmac('sha256', 'shh').update(body).digest('base64'));
  expect(JSON.parse(body).events).toMatchObject([
    {
      type: 'shifts::updated',
      data: { shiftId: String(shift.id), fields: { notifiedAt: { old: '0000-00-00 00:00:00' } } },
    },
    { type: 'users::updated', data: { userId: String(doctor.id), fields: { firstName: { new: 'Wren' } } } },
    ...['created', 'updated', 'updated', 'deleted'].map((action) => ({
      type: `times::${action}`,
      data: { timeId: String(time.id) },
    })),
  ]);
});

it('refuses a target that is not on this machine', async () => {
  const { simulator } = await connect();

  expect(() => simulator.sendWebhooksTo({ url: 'https://hooks.invalid', secret: 'shh' })).toThrow(
    'this machine',
  );
});
