import { createTransport, type SendMailOptions } from 'nodemailer';
import type { MailSettings } from '@/lib/settings/settings';
import { SECOND } from '@/lib/time/spans';
import { asHtml, asText, type Letter } from './letter';

export interface Mailer {
  /** `id` makes a second delivery of one letter recognisable as the same message. */
  send(to: string, letter: Letter, id?: string): Promise<void>;
}

export function createMailer({ smtpUrl, from }: MailSettings): Mailer {
  // Given an address, nodemailer reads its other options from the address's query and nowhere else.
  const url = new URL(smtpUrl);
  for (const option of ['connectionTimeout', 'greetingTimeout', 'socketTimeout']) {
    if (!url.searchParams.has(option)) url.searchParams.set(option, String(20 * SECOND));
  }

  const transport = createTransport(url.href);
  const domain = /@([^\s>]+)/.exec(from)?.[1];

  return {
    async send(to, letter, id) {
      await transport.sendMail({
        from,
        to,
        subject: letter.subject,
        text: asText(letter),
        html: asHtml(letter),
        messageId: id && `<${id}@${domain}>`,
        headers: { 'Auto-Submitted': 'auto-generated', ...unsubscribeHeaders(letter) },
      });
    },
  };
}

/** RFC 8058. `prepared` keeps the address on one line, since some mail programs ignore a folded one. */
function unsubscribeHeaders({ unsubscribe }: Letter): SendMailOptions['headers'] {
  return (
    unsubscribe && {
      'List-Unsubscribe': { prepared: true, value: `<${unsubscribe.url}>` },
      'List-Unsubscribe-Post': 'List-Unsubscribe=One-Click',
    }
  );
}
