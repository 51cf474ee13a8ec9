'use server';

import { field, readForm, replyTo } from '@/app/_server/actions/form';
import { viewerWith } from '@/app/_server/features';
import { writeAs } from '@/app/_server/viewer';
import type { Reply } from '@/components/ui/forms/action-form';
import { MARKS, markHospital } from '@/lib/hospitals/marks';

export async function mark(form: FormData): Promise<Reply> {
  const doctor = await viewerWith('shift-shopping');
  if (!doctor?.is_doctor)
    return { problem: 'Only doctors who find their shifts here can star or hide a hospital.' };

  const given = readForm(form, {
    hospital: field.id('a hospital'),
    mark: field.oneOf('starred, hidden or none', MARKS),
  });
  if ('problem' in given) return given;

  return replyTo(await writeAs(doctor, (tx) => markHospital(tx, doctor.id, given.hospital, given.mark)));
}
