'use server';

import { redirect } from 'next/navigation';
import { replyTo } from '@/app/_server/actions/form';
import { replyToStale, unlessStale } from '@/app/_server/actions/stale-form';
import { saveProfileFrom } from '@/app/_server/forms/profile-form';
import { locum } from '@/app/_server/locum';
import { requireAdmin, writeAs } from '@/app/_server/viewer';
import type { HospitalReply } from '@/components/hospital/hospital-form';
import type { Reply } from '@/components/ui/forms/action-form';
import { showChosenZone } from '@/lib/hospitals/edit/form-fields';
import { submitHospital } from '@/lib/hospitals/submit-hospital';
import { isRefusal } from '@/lib/refusal';
import { parseId } from '@/lib/requests/ids';
import {
  askAboutDoubts,
  askAboutName,
  askAboutUncovered,
  askAboutZone,
  askHowToClose,
  readAnswers,
  showObstacles,
} from './questions';
import { asHospitalForm, readHospitalForm } from './read-form';

export async function save(form: FormData): Promise<HospitalReply> {
  const admin = await requireAdmin();

  const typed = readHospitalForm(form);
  if ('problem' in typed) return typed;

  const id = parseId(form.get('hospital')) ?? null;
  const acting = await locum().acting();

  const saved = await writeAs(admin, (tx) =>
    unlessStale(tx, form, { table: 'hospitals', id, typed, derive: showChosenZone }, (values) =>
      submitHospital(tx, acting, id, asHospitalForm(values), readAnswers(form)),
    ),
  );

  if (!isRefusal(saved)) return id === null ? redirect(`/admin/hospitals/${saved.id}`) : replyTo(saved);

  switch (saved.refused) {
    case 'stale':
      return replyToStale(saved);
    case 'namesake':
      return askAboutName(form, saved);
    case 'doubted':
      return askAboutDoubts(form, saved);
    case 'closes':
      return askHowToClose(form, saved);
    case 'zone_changes':
      return askAboutZone(form, saved);
    case 'uncovers':
      return askAboutUncovered(form, saved);
    case 'blocked':
      return showObstacles(saved);
    default:
      return replyTo(saved);
  }
}

export async function saveProfile(form: FormData): Promise<Reply> {
  return saveProfileFrom(await requireAdmin(), form);
}
