import { generateKeyPairSync } from 'node:crypto';
import { appendFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import forge from 'node-forge';
import { giveToPostgres } from '@/cli/database/binaries';
import { createCluster, startServer } from '@/cli/database/cluster';
import { after, DAY } from '@/lib/time/spans';
import { createDataFolder } from '../support/data-folder';

export const PASSWORD = 'hunter2/+#?%';

/** A PostgreSQL like a provider's: it takes only TLS, and its own authority has certified it as `localhost`. */
export async function startTlsDatabase() {
  const { path, remove } = await createDataFolder();
  const cluster = join(path, 'postgres');
  await createCluster(cluster, PASSWORD);

  const authority = issue('Provider');
  const server = issue('localhost', authority);

  await writeFile(join(path, 'our ca.pem'), authority.pem);
  await writeFile(join(path, 'other.pem'), issue('Other provider').pem);
  await writeFile(join(cluster, 'server.crt'), server.pem);
  await writeFile(join(cluster, 'server.key'), server.key, { mode: 0o600 });
  await Promise.all(['server.crt', 'server.key'].map((name) => giveToPostgres(join(cluster, name))));

  await writeFile(join(cluster, 'pg_hba.conf'), 'hostssl all all 127.0.0.1/32 scram-sha-256\n');
  await appendFile(join(cluster, 'postgresql.conf'), 'ssl = on\nfsync = off\n');

  return { path, port: await startServer(cluster), remove };
}

function issue(name: string, issuer?: { name: string; key: string }) {
  const { publicKey, privateKey: key } = generateKeyPairSync('rsa', {
    modulusLength: 2048,
    publicKeyEncoding: { type: 'spki', format: 'pem' },
    privateKeyEncoding: { type: 'pkcs8', format: 'pem' },
  });

  const certificate = forge.pki.createCertificate();
  certificate.publicKey = forge.pki.publicKeyFromPem(publicKey);
  certificate.serialNumber = '01';
  certificate.validity = { notBefore: after(new Date(), -DAY), notAfter: after(new Date(), DAY) };
  certificate.setSubject([{ name: 'commonName', value: name }]);
  certificate.setIssuer([{ name: 'commonName', value: issuer?.name ?? name }]);
  certificate.setExtensions([
    issuer
      ? { name: 'subjectAltName', altNames: [{ type: 2, value: name }] }
      : { name: 'basicConstraints', cA: true },
  ]);
  certificate.sign(forge.pki.privateKeyFromPem(issuer?.key ?? key), forge.md.sha256.create());

  return { name, key, pem: forge.pki.certificateToPem(certificate) };
}
