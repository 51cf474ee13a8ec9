import { ECDH } from 'node:crypto';
import { z } from 'zod';
import { type Refusal, refuser } from '@/lib/refusal';
import { findService } from './endpoint';

/** Where a browser takes its messages, and the keys that encrypt them. All of it is secret. */
export interface Subscription {
  endpoint: string;
  public_key: string;
  auth_secret: string;
}

const LONGEST_ENDPOINT = 2000;
const PUBLIC_KEY_BYTES = 65;
const AUTH_SECRET_BYTES = 16;

const refuse = refuser({
  malformed: 'A subscription needs an endpoint, and the keys p256dh and auth.',
  too_long: `The subscription's endpoint can be at most ${LONGEST_ENDPOINT} characters long.`,
  unknown_service: "Locum does not send to this browser's push service. Use Chrome, Edge, Firefox or Safari.",
  bad_keys: "The subscription's keys are not valid.",
});

const shape = z.object({ endpoint: z.string(), keys: z.object({ p256dh: z.string(), auth: z.string() }) });

/** Checks what a browser's `PushSubscription.toJSON()` gave. */
export function readSubscription(json: unknown, testOrigin?: string): Subscription | Refusal {
  const { data } = shape.safeParse(json);
  if (!data) return refuse('malformed');
  if (!findService(data.endpoint, testOrigin)) return refuse('unknown_service');

  const endpoint = new URL(data.endpoint).href;
  if (endpoint.length > LONGEST_ENDPOINT) return refuse('too_long');

  const publicKey = Buffer.from(data.keys.p256dh, 'base64url');
  const authSecret = Buffer.from(data.keys.auth, 'base64url');
  if (!isPublicKey(publicKey) || authSecret.length !== AUTH_SECRET_BYTES) return refuse('bad_keys');

  return {
    endpoint,
    public_key: publicKey.toString('base64url'),
    auth_secret: authSecret.toString('base64url'),
  };
}

function isPublicKey(key: Buffer): boolean {
  try {
    // It throws for a point that is not on the curve.
    ECDH.convertKey(key, 'prime256v1');

    return key.length === PUBLIC_KEY_BYTES;
  } catch {
    return false;
  }
}
