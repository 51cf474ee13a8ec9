import {
  createDecipheriv,
  createECDH,
  createPublicKey,
  type ECDH,
  hkdfSync,
  randomBytes,
  randomUUID,
  verify,
} from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingMessage } from 'node:http';
import type { AddressInfo } from 'node:net';
import { buffer } from 'node:stream/consumers';
import type { WebPushMessage } from '@/lib/web-push/message';

export type ReceivedWebPush = WebPushMessage['notification'] & {
  ttl: number;
  urgency: string;
  /** Of the encrypted body. */
  bytes: number;
  /** Whom the signature names as the sender. */
  subject: string;
};

export interface Subscriber {
  /** As a browser's `PushSubscription.toJSON()` gives it. */
  subscription: { endpoint: string; keys: { p256dh: string; auth: string } };
  /** The messages that were accepted, decrypted, oldest first. */
  received: ReceivedWebPush[];
  /** Every request counts, whatever its answer. */
  requests: number;
  /** How the service answers for it. 201 at first. */
  answer: number | 'hang';
  /** Sent with the answer, for a redirect. */
  location?: string;
}

export type PushService = Awaited<ReturnType<typeof startPushService>>;

/**
 * A browser's push service on loopback. Give Locum its `url` as WEB_PUSH_TEST_ORIGIN. Like a real one, it answers 403
 * unless a message is signed with the key that its subscriber named. It shares no code with Locum's sender.
 */
export async function startPushService() {
  const known = new Map<string, { subscriber: Subscriber; serverKey: string; keys: ECDH; auth: Buffer }>();

  const server = createServer(async (request, response) => {
    const body = await buffer(request);
    const entry = known.get(`${url}${request.url}`);
    if (!entry) return response.writeHead(404).end();

    const { subscriber, serverKey, keys, auth } = entry;
    const { answer, location } = subscriber;
    subscriber.requests += 1;

    if (answer === 'hang') return;
    if (answer !== 201) return response.writeHead(answer, location ? { location } : {}).end();

    const subject = verifySender(request, serverKey, url);
    if (!subject) return response.writeHead(403).end();

    const { ttl, urgency } = request.headers;
    const notification = JSON.parse(decrypt(body, keys, auth));
    subscriber.received.push({ ...notification, ttl: Number(ttl), urgency, bytes: body.length, subject });

    response.writeHead(201).end();
  });

  await once(server.listen(0, '127.0.0.1'), 'listening');
  const url: string = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;

  return {
    url,

    /** `serverKey` is Locum's public key, in base64url. */
    subscribe(serverKey: string): Subscriber {
      const keys = createECDH('prime256v1');
      const auth = randomBytes(16);

      const subscription = {
        endpoint: `${url}/${randomUUID()}`,
        keys: { p256dh: keys.generateKeys('base64url'), auth: auth.toString('base64url') },
      };
      const subscriber: Subscriber = { subscription, received: [], requests: 0, answer: 201 };
      known.set(subscription.endpoint, { subscriber, serverKey, keys, auth });

      return subscriber;
    },

    async close() {
      server.closeAllConnections();
      await once(server.close(), 'close');
    },
  };
}

/** RFC 8292. Returns the subject of a token that is good for this service. */
function verifySender({ headers }: IncomingMessage, serverKey: string, origin: string): string | undefined {
  const [, header, claims = '', signature = '', namedKey] =
    /^vapid t=([\w-]+)\.([\w-]+)\.([\w-]+), k=([\w-]+)$/.exec(headers.authorization ?? '') ?? [];
  if (namedKey !== serverKey) return undefined;

  const point = Buffer.from(serverKey, 'base64url');
  const [x, y] = [point.subarray(1, 33), point.subarray(33)].map((half) => half.toString('base64url'));
  const key = createPublicKey({ format: 'jwk', key: { kty: 'EC', crv: 'P-256', x, y } });

  const signed = Buffer.from(`${header}.${claims}`);
  const isSigned = verify(
    'sha256',
    signed,
    { key, dsaEncoding: 'ieee-p1363' },
    Buffer.from(signature, 'base64url'),
  );
  const { aud, exp, sub } = JSON.parse(Buffer.from(claims, 'base64url').toString());

  return isSigned && aud === origin && exp * 1000 > Date.now() ? sub : undefined;
}

/** RFC 8291: a salt, a record size, the sender's key with its length, and one record. */
function decrypt(body: Buffer, keys: ECDH, auth: Buffer): string {
  const [salt, senderKey, record] = [body.subarray(0, 16), body.subarray(21, 86), body.subarray(86)];

  const info = Buffer.concat([Buffer.from('WebPush: info\0'), keys.getPublicKey(), senderKey]);
  const secret = Buffer.from(hkdfSync('sha256', keys.computeSecret(senderKey), auth, info, 32));
  const derive = (name: string, length: number) =>
    Buffer.from(hkdfSync('sha256', secret, salt, `Content-Encoding: ${name}\0`, length));

  const cipher = createDecipheriv('aes-128-gcm', derive('aes128gcm', 16), derive('nonce', 12));
  cipher.setAuthTag(record.subarray(-16));
  const padded = Buffer.concat([cipher.update(record.subarray(0, -16)), cipher.final()]);

  return padded.subarray(0, padded.lastIndexOf(2)).toString();
}
