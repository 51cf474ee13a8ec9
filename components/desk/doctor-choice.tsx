'use client';

import { type ReactNode, useState } from 'react';
import { Select } from '@/components/ui/field';
import { Notice } from '@/components/ui/notice';
import { Options } from '@/components/ui/options';
import type { Named } from '@/lib/company/choices';
import type { DoctorWarnings } from '@/lib/shifts/desk/doctor-warnings';

/** Whom to assign. The warnings about a doctor show as soon as they are chosen. A bar is said by the refusal. */
export function DoctorChoice({
  doctors,
  warnings,
}: {
  doctors: Named[];
  warnings?: DoctorWarnings;
}): ReactNode {
  const [chosen, setChosen] = useState(0);

  return (
    <>
      <Select
        label="Doctor"
        name="doctor"
        required
        onChange={({ target }) => setChosen(Number(target.value))}
      >
        <Options none="Choose" of={doctors} />
      </Select>

      {warnings?.[chosen]?.map((sentence) => (
        <Notice key={sentence} tone="warning">
          {sentence}
        </Notice>
      ))}
    </>
  );
}
