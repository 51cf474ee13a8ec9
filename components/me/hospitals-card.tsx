import { EyeOff, Star } from 'lucide-react';
import type { ReactNode } from 'react';
import { Card } from '@/components/ui/card';
import { ActionForm, type FormAction } from '@/components/ui/forms/action-form';
import { SubmitButton } from '@/components/ui/forms/submit-button';
import type { MarkedHospital } from '@/lib/hospitals/marks';

interface Props {
  hospitals: MarkedHospital[];
  save: FormAction;
}

export function HospitalsCard({ hospitals, save }: Props): ReactNode {
  const starred = hospitals.filter(({ mark }) => mark === 'starred');
  const hidden = hospitals.filter(({ mark }) => mark === 'hidden');

  return (
    <Card title="Starred and hidden hospitals">
      {hospitals.length > 0 && (
        <ul className="divide-y divide-line">
          {[...starred, ...hidden].map((hospital) => (
            <Row key={hospital.id} hospital={hospital} save={save} />
          ))}
        </ul>
      )}
      <p className="text-muted text-sm">
        {hospitals.length === 0 && 'None yet. '}
        Star or hide a hospital on any of its shifts. Hiding takes it out of your open shifts and alerts, and
        never hides a shift of your own.
      </p>
    </Card>
  );
}

function Row({ hospital, save }: { hospital: MarkedHospital; save: FormAction }): ReactNode {
  const { id, name, town, mark } = hospital;
  const isStarred = mark === 'starred';
  const undo = isStarred ? 'Remove star' : 'Show again';

  return (
    <li className="py-2">
      <ActionForm
        action={save}
        values={{ hospital: id, mark: 'none' }}
        className="flex flex-wrap items-center gap-x-3 gap-y-2"
      >
        {isStarred ? (
          <Star aria-hidden className="size-5 shrink-0 fill-current text-accent" />
        ) : (
          <EyeOff aria-hidden className="size-5 shrink-0 text-muted" />
        )}
        <div className="min-w-0 flex-1 basis-[7rem]">
          <p className="font-medium text-sm">{name}</p>
          <p className="text-muted text-xs">
            {[isStarred ? 'Starred' : 'Hidden', town].filter(Boolean).join(' · ')}
          </p>
        </div>
        <SubmitButton variant="secondary" size="small" aria-label={`${undo}: ${name}`}>
          {undo}
        </SubmitButton>
      </ActionForm>
    </li>
  );
}
