'use client';

import { ArrowRight } from 'lucide-react';
import { useRouter } from 'next/navigation';
import { type ReactNode, useEffect, useState } from 'react';
import { RecordField } from '@/components/directory/record-field';
import { ButtonLink } from '@/components/ui/button';
import type { Applied } from '@/lib/imports/apply-import';
import { KIND_NAMES, type KindName } from '@/lib/imports/preview';
import type { ChosenFile } from './file/chosen-file';
import { HOSPITAL_LABEL, ImportFlow } from './import-flow';
import { importedShiftsPath, importPath } from './import-link';
import { KIND_LOOKS } from './kinds';
import type { NextSteps } from './result-card';

export function OfficeImporter({ kind }: { kind: KindName }): ReactNode {
  const router = useRouter();

  // A file that was brought as the wrong kind goes along to the right one, once.
  const [carried, setCarried] = useState<{ kind: KindName; file: ChosenFile }>();
  const firstFile = carried?.kind === kind ? carried.file : undefined;

  useEffect(() => {
    if (firstFile) setCarried(undefined);
  }, [firstFile]);

  function carryTo(other: KindName, file: ChosenFile): void {
    setCarried({ kind: other, file });
    router.push(importPath(other));
  }

  return (
    <ImportFlow
      key={kind}
      firstFile={firstFile}
      onOtherKind={carryTo}
      kind={kind}
      address="/api/import"
      template={`/admin/import/template?kind=${kind}`}
      advice={KIND_LOOKS[kind].advice}
      renderHospitalField={kind === 'shifts' ? renderHospitalField : undefined}
      findNextSteps={(applied) => (kind === 'shifts' ? leadToShifts(applied) : leadToNextKind(kind))}
    />
  );
}

function renderHospitalField(onChange: (hospitalId?: number) => void): ReactNode {
  return (
    <RecordField
      kind="hospitals"
      label={HOSPITAL_LABEL}
      name="hospital"
      none="None"
      onChange={(hospital) => onChange(hospital?.id)}
    />
  );
}

function leadToNextKind(kind: KindName): NextSteps {
  const next = KIND_NAMES[KIND_NAMES.indexOf(kind) + 1] ?? 'shifts';
  const list = kind === 'hospitals' ? 'hospitals' : 'people';

  return {
    links: (
      <>
        <ButtonLink href={importPath(next)} prefetch={false}>
          {`Next, import ${next}`}
          <ArrowRight aria-hidden />
        </ButtonLink>
        <ButtonLink href={`/admin/${list}`} prefetch={false} variant="secondary">
          {`See the ${list}`}
        </ButtonLink>
      </>
    ),
  };
}

function leadToShifts({ importId, counts }: Applied): NextSteps {
  const hasDrafts = counts.new > 0;

  return {
    sentence: hasDrafts ? 'New shifts are drafts. Doctors see them once you publish them.' : undefined,
    links: (
      <ButtonLink href={importedShiftsPath(importId, hasDrafts ? 'new' : undefined)} prefetch={false}>
        {hasDrafts ? 'Review and publish the drafts' : 'See the shifts'}
        <ArrowRight aria-hidden />
      </ButtonLink>
    ),
  };
}
