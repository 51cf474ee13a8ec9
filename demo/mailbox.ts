import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { simpleParser } from 'mailparser';
import { SMTPServer } from 'smtp-server';

const KEPT = 200;

export interface ReceivedMail {
  id: number;
  messageId: string;
  to: string;
  subject: string;
  text: string;
  html: string;
  /** As they were sent, by their names in lower case. */
  headers: Record<string, string>;
  sentAt: Date;
}

export interface Mailbox {
  readonly url: string;
  /** Newest first. */
  readonly mail: ReceivedMail[];
  /** Turns every sender away, as a mail server in trouble would. */
  isDown: boolean;
  /** The addresses that it says do not exist. */
  readonly unknownAddresses: Set<string>;
  close(): Promise<void>;
}

/** A real SMTP server on loopback, which keeps what it is sent and passes nothing on. */
export async function startMailbox(): Promise<Mailbox> {
  const state = { mail: [] as ReceivedMail[], isDown: false, unknownAddresses: new Set<string>() };

  const server = new SMTPServer({
    authOptional: true,
    disabledCommands: ['STARTTLS'],
    disableReverseLookup: true,
    closeTimeout: 100,

    onMailFrom: (_address, _session, done) =>
      done(state.isDown ? Object.assign(new Error('Try again later'), { responseCode: 451 }) : undefined),

    onRcptTo: ({ address }, _session, done) =>
      done(
        state.unknownAddresses.has(address)
          ? Object.assign(new Error('No such mailbox'), { responseCode: 550 })
          : undefined,
      ),

    onData(stream, session, done) {
      simpleParser(stream).then(({ messageId = '', subject = '', text = '', html, headerLines }) => {
        const id = (state.mail[0]?.id ?? 0) + 1;
        const to = session.envelope.rcptTo.map(({ address }) => address).join(', ');
        const headers = Object.fromEntries(
          headerLines.map(({ key, line }) => [key, line.slice(key.length + 1).trim()]),
        );

        state.mail.unshift({
          id,
          messageId,
          to,
          subject,
          text,
          html: html || '',
          headers,
          sentAt: new Date(),
        });
        state.mail.splice(KEPT);
        done();
      }, done);
    },
  });

  // A sender that hangs up is no reason to stop.
  server.on('error', () => {});
  await once(server.listen(0, '127.0.0.1'), 'listening');

  return Object.assign(state, {
    url: `smtp://127.0.0.1:${(server.server.address() as AddressInfo).port}`,
    close: () => new Promise<void>((resolve) => server.close(resolve)),
  });
}
