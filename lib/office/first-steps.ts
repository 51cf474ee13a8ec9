import { sql } from 'kysely';
import type { Db } from '@/db/client';
import type { KindName } from '@/lib/imports/preview';
import { FIRST_FEATURES } from '@/lib/rollout/features';

export interface FirstStep {
  title: string;
  href: string;
  isDone: boolean;
  /** What to import, to do it from a spreadsheet. */
  importKind?: KindName;
}

/** What a company that starts from nothing has to do before a doctor can take a shift. */
export async function listFirstSteps(db: Db): Promise<FirstStep[]> {
  const { rows } = await sql<Record<'hospital' | 'doctor' | 'shift' | 'rollout', boolean>>`
    select
      exists (select from hospitals) as hospital,
      exists (select from people where is_doctor) as doctor,
      exists (select from shifts where is_published) as shift,
      -- One that has been turned off is not waiting to be opened.
      (select bool_and(stage <> 'admins') and bool_or(stage > 'admins') from rollouts where feature = any(${FIRST_FEATURES})) as rollout
  `.execute(db);
  const has = rows[0];

  return [
    {
      title: 'Add a hospital',
      href: '/admin/hospitals',
      isDone: Boolean(has?.hospital),
      importKind: 'hospitals',
    },
    { title: 'Add a doctor', href: '/admin/people', isDone: Boolean(has?.doctor), importKind: 'people' },
    {
      title: 'Create a shift and publish it',
      href: '/admin/shifts',
      isDone: Boolean(has?.shift),
      importKind: 'shifts',
    },
    { title: 'Open the features to doctors', href: '/admin/rollout', isDone: Boolean(has?.rollout) },
  ];
}
