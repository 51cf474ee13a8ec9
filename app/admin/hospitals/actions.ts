'use server';

import { redirect } from 'next/navigation';
import { field, readForm, replyTo } from '@/app/_server/form';
import { locum } from '@/app/_server/locum';
import { requireAdmin, writeAs } from '@/app/_server/viewer';
import type { Reply } from '@/components/ui/action-form';
import { saveHospital } from '@/lib/hospitals/save-hospital';
import { isRefusal } from '@/lib/refusal';
import { idOf } from '@/lib/requests/ids';

const SITE = {
  name: field.name('A name'),
  address: field.text('The address', 300),
  description: field.text('The description', 2000),
  latitude: field.numberOrNone('The latitude', -90, 90),
  longitude: field.numberOrNone('The longitude', -180, 180),
  is_active: field.checked,
};

export async function save(form: FormData): Promise<Reply> {
  const admin = await requireAdmin();

  // A browser does not send the fields that are read-only.
  const site = form.has('name') ? readForm(form, SITE) : undefined;
  if (site && 'problem' in site) return site;
  if (site && (site.latitude === null) !== (site.longitude === null))
    return { problem: 'Give both the latitude and the longitude, or neither.' };

  const own = readForm(form, { zone: field.zone, radius: field.numberOrNone('The radius', 10, 50_000) });
  if ('problem' in own) return own;

  const id = idOf(form.get('hospital')) ?? null;
  const acting = await locum().acting();
  const hospital = { site, chosenZone: own.zone, radius_metres: own.radius && Math.round(own.radius) };

  const saved = await writeAs(admin, (tx) => saveHospital(tx, acting, id, hospital));
  if (!isRefusal(saved) && id === null) redirect(`/admin/hospitals/${saved.id}`);

  return replyTo(saved);
}
