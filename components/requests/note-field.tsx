import type { ReactNode } from 'react';
import { TextArea } from '@/components/ui/field';
import { LONGEST_NOTE } from '@/lib/doctor-requests/refusals';

export function NoteField({ readers, note }: { readers: string; note?: string }): ReactNode {
  return (
    <TextArea
      label="Note (optional)"
      hint={`${readers} will read this.`}
      name="note"
      defaultValue={note}
      maxLength={LONGEST_NOTE}
    />
  );
}
