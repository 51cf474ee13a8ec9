import { expect, test } from 'vitest';
import { sharedCompany } from '@/tests/support/shared-company';

const company = sharedCompany({ mode: 'standalone' });

async function mailWith(contact: { phone: string; email: string }, paragraph: string): Promise<string> {
  await company.db.updateTable('company').set(contact).execute();

  const letter = { subject: 'News', heading: 'News', paragraphs: [paragraph], footnote: 'The end.' };
  await company.locum.mailer!.send('ann@example.com', letter);

  return company.mailbox.mail[0]!.text.trim();
}

test.each([
  ['+19195550142', 'desk@example.com', 'The office: (919) 555-0142 or desk@example.com\n\n'],
  ['+19195550142', '', 'The office: (919) 555-0142\n\n'],
  ['', 'desk@example.com', 'The office: desk@example.com\n\n'],
  ['', '', ''],
])('with "%s" and "%s", a mail that says to call the office says how', async (phone, email, line) => {
  expect(await mailWith({ phone, email }, 'Call the office.')).toBe(
    `News\n\nCall the office.\n\n${line}The end.`,
  );
});

test('a mail that only mentions the office does not', async () => {
  expect(await mailWith({ phone: '+19195550142', email: '' }, 'The office approved it.')).not.toContain(
    '555',
  );
});
