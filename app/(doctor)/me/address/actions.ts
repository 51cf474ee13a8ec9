'use server';

import { redirect } from 'next/navigation';
import { replyTo } from '@/app/_server/actions/form';
import { readTextField } from '@/app/_server/input';
import { locum } from '@/app/_server/locum';
import { signInWith } from '@/app/_server/session';
import { requireAdmin, writeAs } from '@/app/_server/viewer';
import type { Reply } from '@/components/ui/forms/action-form';
import { isAddressCode, sendAddressCode } from '@/lib/auth/confirm-address';
import { tokenOfCode } from '@/lib/auth/hashes';
import { minutesToWait } from '@/lib/auth/limits';
import { issueLink, readCode } from '@/lib/auth/links';
import { decline } from '@/lib/company/refusals';
import { log } from '@/lib/log';
import { adoptNewAddress } from '@/lib/people/sign-in-address/change-address';
import { isRefusal } from '@/lib/refusal';
import { countOf } from '@/lib/words';

const WITHOUT_MAIL =
  'Another admin can confirm it on your page under People, or the command `admin add` can.';

export async function sendCode(form: FormData): Promise<Reply> {
  const { id: personId, new_email: email } = await requireAdmin();
  if (email !== readTextField(form, 'email')) return replyTo(decline('changed'));

  const { db, settings, mailer } = locum();
  if (!mailer) return { problem: `Mail is not set up here. ${WITHOUT_MAIL}` };

  const wait = await minutesToWait(db, [['mail to', email]]);
  if (wait)
    return { problem: `Too many requests. Use the last code, or ask again in ${countOf(wait, 'minute')}.` };

  try {
    await sendAddressCode({ db, settings, mailer }, { personId, email });
  } catch (error) {
    log.error({ error }, 'A confirmation mail could not be sent');
    return { problem: `The mail could not be sent. ${WITHOUT_MAIL}` };
  }

  return { done: `A code is on its way to ${email}.` };
}

export async function confirm(form: FormData): Promise<Reply> {
  const admin = await requireAdmin();
  const { db, settings } = locum();

  const [email, code] = [readTextField(form, 'email'), readCode(readTextField(form, 'code'))];
  if (email !== admin.new_email) return replyTo(decline('changed'));
  if (!code) return { problem: 'The code has six digits.' };

  const wait = await minutesToWait(db, [
    ['code for', email],
    ['code daily for', email],
  ]);
  if (wait) return { problem: `Too many tries. Try again in ${countOf(wait, 'minute')}.` };

  if (!(await isAddressCode(db, settings, { personId: admin.id, email }, code)))
    return { problem: 'That code is wrong or too old. Check it, or ask for a new one.' };

  const link = await writeAs(admin, async (tx) => {
    const adopted = await adoptNewAddress(tx, admin.id, email);

    return isRefusal(adopted) ? adopted : issueLink(tx, settings, email, '/me');
  });
  if (isRefusal(link)) return replyTo(link);

  // The new address has ended every session, this one included.
  redirect((await signInWith(tokenOfCode(email, link.code))) ?? '/signin');
}
