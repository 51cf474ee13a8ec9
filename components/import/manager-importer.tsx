import type { ReactNode } from 'react';
import { ButtonLink } from '@/components/ui/button';
import { Select } from '@/components/ui/field';
import { Options } from '@/components/ui/options';
import type { Named } from '@/lib/company/choices';
import { parseId } from '@/lib/requests/ids';
import { HOSPITAL_LABEL, ImportFlow } from './import-flow';

export interface ManagerImporterProps {
  /** To choose among. Empty for the manager of only one. */
  hospitals: Named[];
}

const NEXT_STEPS = {
  sentence: 'The office has your requests. Doctors see them once it has published them.',
  links: (
    <ButtonLink href="/hospital" prefetch={false}>
      See your shifts
    </ButtonLink>
  ),
};

export function ManagerImporter({ hospitals }: ManagerImporterProps): ReactNode {
  const renderHospitalField = (onChange: (hospitalId?: number) => void): ReactNode => (
    <Select label={HOSPITAL_LABEL} onChange={({ target }) => onChange(parseId(target.value))}>
      <Options none="None" of={hospitals} />
    </Select>
  );

  return (
    <ImportFlow
      kind="shifts"
      address="/api/hospital/import"
      template="/hospital/import/template"
      advice="One shift to a row, with its date and times."
      renderHospitalField={hospitals.length > 0 ? renderHospitalField : undefined}
      findNextSteps={() => NEXT_STEPS}
    />
  );
}
