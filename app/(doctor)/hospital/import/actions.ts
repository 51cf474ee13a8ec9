'use server';

import { undoFrom } from '@/app/_server/import/undo-from';
import { requireManager } from '@/app/_server/viewer';
import type { Reply } from '@/components/ui/forms/action-form';

export async function undo(form: FormData): Promise<Reply> {
  return undoFrom(await requireManager(), 'manager', form);
}
