import type { Db } from '@/db/client';
import { getCompany } from '@/lib/company/company';
import { describeOfficeContact } from '@/lib/company/office-contact';
import { refersToOffice } from '@/lib/company/refers-to-office';
import { asText } from './letter';
import type { Mailer } from './mailer';

/** Adds the office's phone and e-mail, as they are at sending, to each letter that sends its reader there. */
export function withOfficeContact(mailer: Mailer, db: Db): Mailer {
  return {
    async send(to, letter, id) {
      const contact = refersToOffice(asText(letter)) ? await loadContactLine(db) : undefined;

      await mailer.send(to, { ...letter, contact }, id);
    },
  };
}

async function loadContactLine(db: Db): Promise<string | undefined> {
  const { phone, email } = describeOfficeContact(await getCompany(db));
  const ways = [phone?.words, email].filter(Boolean);

  return ways.length > 0 ? `The office: ${ways.join(' or ')}` : undefined;
}
