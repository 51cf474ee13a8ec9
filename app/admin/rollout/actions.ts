'use server';

import { field, readForm, replyTo } from '@/app/_server/actions/form';
import { locum } from '@/app/_server/locum';
import { requireAdmin, writeAs } from '@/app/_server/viewer';
import type { Reply } from '@/components/ui/forms/action-form';
import { decline } from '@/lib/company/refusals';
import { findPerson } from '@/lib/people/person';
import { FEATURE_NAMES, STAGES } from '@/lib/rollout/features';
import { openAllFeatures, setException, setReach } from '@/lib/rollout/set-reach';

const FEATURE = field.oneOf('a feature', FEATURE_NAMES);

export async function saveStage(form: FormData): Promise<Reply> {
  const admin = await requireAdmin();

  const given = readForm(form, {
    feature: FEATURE,
    stage: field.oneOf('a stage', STAGES),
    percentage: field.whole('The percentage', 0, 100, 0),
  });
  if ('problem' in given) return given;

  return replyTo(await writeAs(admin, (tx) => setReach(tx, given.feature, given)));
}

export async function openAll(): Promise<Reply> {
  const admin = await requireAdmin();

  return replyTo(await writeAs(admin, openAllFeatures));
}

export async function saveException(form: FormData): Promise<Reply> {
  const admin = await requireAdmin();

  const given = readForm(form, {
    feature: FEATURE,
    person: field.id('a person'),
    rule: field.oneOf('a rule', ['in', 'out', 'none']),
  });
  if ('problem' in given) return given;
  if (!(await findPerson(locum().db, given.person))) return replyTo(decline('gone'));

  const isLetIn = given.rule === 'none' ? null : given.rule === 'in';

  return replyTo(await writeAs(admin, (tx) => setException(tx, given.feature, given.person, isLetIn)));
}
