import type { ReactNode } from 'react';
import { RecordField } from '@/components/directory/record-field';
import { Badge } from '@/components/ui/badge';
import { Select } from '@/components/ui/field';
import { ActionButton } from '@/components/ui/forms/action-button';
import type { FormAction } from '@/components/ui/forms/action-form';
import { Options, toChoices } from '@/components/ui/options';
import { PageLinks } from '@/components/ui/page-links';
import { SheetForm } from '@/components/ui/sheets/sheet-form';
import type { Paged } from '@/lib/paging';
import type { Feature } from '@/lib/rollout/features';
import { FEATURES } from '@/lib/rollout/features';
import type { FeatureOverview } from '@/lib/rollout/overview';

interface Props {
  feature: Feature;
  named: Paged<FeatureOverview['named'][number]>;
  action: FormAction;
}

const RULES = toChoices({ in: 'Let in', out: 'Hold back' });

/** The doctors who are let in or held back by name, whatever the stage. */
export function Exceptions({ feature, named, action }: Props): ReactNode {
  return (
    <div className="flex flex-col items-start gap-2 border-line border-t pt-3 text-sm">
      {named.rows.map(({ id, name, isLetIn }) => (
        <div key={id} className="flex w-full items-center gap-2">
          <Badge tone={isLetIn ? 'good' : 'warning'}>{isLetIn ? 'Let in' : 'Held back'}</Badge>
          <span className="wrap-anywhere min-w-0 flex-1">{name}</span>
          <ActionButton variant="quiet" action={action} values={{ feature, person: id, rule: 'none' }}>
            Remove
          </ActionButton>
        </div>
      ))}
      <PageLinks
        label={`Exceptions for ${FEATURES[feature].name}`}
        page={named.page}
        linkTo={(number) => `/admin/rollout?${feature}=${number}`}
        staysInPlace
      />

      <SheetForm
        label="Name a doctor"
        size="small"
        title={`An exception for ${FEATURES[feature].name.toLowerCase()}`}
        submit="Save"
        action={action}
        values={{ feature }}
      >
        <RecordField kind="doctors" label="Doctor" name="person" required />
        <Select label="At any stage" name="rule">
          <Options of={RULES} />
        </Select>
      </SheetForm>
    </div>
  );
}
