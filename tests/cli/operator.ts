import { once } from 'node:events';
import { connect } from 'node:net';
import { expect, onTestFinished } from 'vitest';
import { createDataFolder } from '../support/data-folder';
import { type runLocum, startServer } from '../support/processes';

/** A DATA_DIR that is removed when the test ends. */
export async function aDataFolder() {
  const folder = await createDataFolder();
  onTestFinished(folder.remove);

  return folder;
}

/** `locum start`, stopped when the test ends. */
export async function aServer(env: Record<string, string>, start = startServer) {
  const server = await start(env);
  onTestFinished(async () => void (await server.stop()));

  return server;
}

export async function healthOf(server: { url: string }) {
  const answer = await fetch(`${server.url}/api/health`);

  return { code: answer.status, body: await answer.json() };
}

export async function isListening(port: number | string) {
  const socket = connect(Number(port), '127.0.0.1');

  return once(socket, 'connect')
    .then(
      () => true,
      () => false,
    )
    .finally(() => socket.destroy());
}

/** The command failed, and all that it said was one line. */
export function expectOneSentence(result: Awaited<ReturnType<typeof runLocum>>, sentence: RegExp) {
  expect(result.stderr.trimEnd().split('\n')).toEqual([expect.stringMatching(sentence)]);
  expect(result).toMatchObject({ exitCode: 1, stdout: '' });
}
