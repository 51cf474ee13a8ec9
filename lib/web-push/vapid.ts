import { createECDH, hkdfSync } from 'node:crypto';
import { isLoopback } from '@/lib/settings/loopback';
import type { Settings } from '@/lib/settings/settings';

/** Who Locum is to a push service (RFC 8292). The keys are in base64url. */
export interface Vapid {
  subject: string;
  publicKey: string;
  privateKey: string;
}

const P256_ORDER = 0xffffffff00000000ffffffffffffffffbce6faada7179e84f3b9cac2fc632551n;

/** Derived from the secret, so that every machine has the same keys and none stores them. */
export function deriveVapid(settings: Pick<Settings, 'authSecret' | 'appUrl' | 'mail'>): Vapid {
  // With 16 bytes more than a key has, the remainder is as good as uniform.
  const seed = Buffer.from(hkdfSync('sha256', settings.authSecret, '', 'locum web push', 48));
  const scalar = (BigInt(`0x${seed.toString('hex')}`) % (P256_ORDER - 1n)) + 1n;
  const privateKey = Buffer.from(scalar.toString(16).padStart(64, '0'), 'hex');

  const curve = createECDH('prime256v1');
  curve.setPrivateKey(privateKey);

  return {
    subject: chooseSubject(settings),
    publicKey: curve.getPublicKey('base64url'),
    privateKey: privateKey.toString('base64url'),
  };
}

/** It must be https or mailto, and Apple refuses one at localhost. */
function chooseSubject({ appUrl, mail }: Pick<Settings, 'appUrl' | 'mail'>): string {
  const { protocol, hostname } = new URL(appUrl);
  if (protocol === 'https:' && !isLoopback(hostname)) return appUrl;

  const [sender, domain] = /[\w.+-]+@([\w-]+(?:\.[\w-]+)+)/.exec(mail?.from ?? '') ?? [];

  return `mailto:${domain && !isLoopback(domain) ? sender : 'locum@example.com'}`;
}
