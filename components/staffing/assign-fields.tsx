import { type ReactNode, useState } from 'react';
import { Checkbox } from '@/components/ui/choice';
import { SubmitButton } from '@/components/ui/forms/submit-button';
import type { ListedDoctor } from '@/lib/staffing/shortlist';
import { DoctorList, type ListProps } from './doctor-list';

export function AssignFields(props: ListProps): ReactNode {
  const { shift, free, barred } = props.list;
  const [picked, setPicked] = useState<ListedDoctor>();

  // The choice outlasts a search that hides it, and gives way to anything newer that is known of the doctor.
  const latest = [...free, ...barred].find(({ id }) => id === picked?.id) ?? picked;
  const chosen = latest?.bar ? undefined : latest;

  return (
    <>
      <input type="hidden" name="doctor" value={chosen?.id ?? ''} />
      <input type="hidden" name="warnings" value={chosen?.warningsStamp ?? ''} />

      {shift.doctor && <p className="text-sm">{`This takes it from ${shift.doctor}.`}</p>}

      <DoctorList
        {...props}
        renderChoice={(doctor) => (
          <input
            type="radio"
            name="choice"
            checked={doctor.id === chosen?.id}
            onChange={() => setPicked(doctor)}
            className="size-5 shrink-0 pointer-coarse:mt-1"
          />
        )}
      />

      <Checkbox label="Ask for a second approval" name="needs_approval" />
      <SubmitButton size="large" disabled={!chosen}>
        {chosen ? `Assign ${chosen.name}${chosen.warnings.length > 0 ? ' anyway' : ''}` : 'Choose a doctor'}
      </SubmitButton>
    </>
  );
}
