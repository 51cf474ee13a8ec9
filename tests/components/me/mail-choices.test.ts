import { expect, test } from 'vitest';
import { listMailChoices } from '@/components/me/mail-choices';
import { MAIL_KIND_NAMES, type MailKind } from '@/lib/mail/kinds';
import { FEATURE_NAMES, type Feature } from '@/lib/rollout/features';

test.each<[Feature, MailKind[]]>([
  ['shift-shopping', ['new-shifts']],
  ['requests', ['request-asked', 'request-news']],
  ['calendar-feed', []],
])('a doctor who lacks %s is not asked about %j', (lacking, hidden) => {
  const choices = listMailChoices(new Set(FEATURE_NAMES.filter((feature) => feature !== lacking)));

  expect(MAIL_KIND_NAMES.filter((kind) => !choices.includes(kind))).toEqual(hidden);
});
