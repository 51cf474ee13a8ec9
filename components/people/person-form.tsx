import type { ReactNode } from 'react';
import { RecordsField } from '@/components/directory/record-field';
import { Checkbox } from '@/components/ui/choice';
import { classes } from '@/components/ui/classes';
import { Input, Select } from '@/components/ui/field';
import type { FormAction } from '@/components/ui/forms/action-form';
import { Notice } from '@/components/ui/notice';
import { filterActive, Options, toChoices } from '@/components/ui/options';
import { SheetForm } from '@/components/ui/sheets/sheet-form';
import type { Named } from '@/lib/company/choices';
import type { Mode } from '@/lib/company/mode';
import { isImported, ownsDirectory } from '@/lib/company/mode';
import { showPhone, stampPerson } from '@/lib/people/form-fields';
import type { Person } from '@/lib/people/person';
import type { PersonChoices } from '@/lib/people/person-choices';

interface Props {
  /** Missing for a new one. */
  person?: Person;
  mode: Mode;
  directory: PersonChoices;
  action: FormAction;
}

export function PersonForm({ person, mode, directory, action }: Props): ReactNode {
  const isLocked = person !== undefined && isImported(mode, person);
  const mayBeDoctor = ownsDirectory(mode) || person?.is_doctor;

  return (
    <SheetForm
      label={person ? 'Edit' : 'Add a person'}
      variant="primary"
      size="small"
      title={person?.name ?? 'Add a person'}
      submit="Save"
      action={action}
      values={{ person: person?.id, seen: person && stampPerson(person) }}
    >
      {isLocked && (
        <Notice tone="neutral">
          The grayed fields are When I Work's until the cutover. Change them there.
        </Notice>
      )}
      {!person && !mayBeDoctor && (
        <Notice tone="neutral">Add admins and hospital managers here, and doctors in When I Work.</Notice>
      )}

      <fieldset disabled={isLocked} className="flex min-w-0 flex-col gap-3">
        <div className="grid gap-3 sm:grid-cols-2">
          <Input label="Name" name="name" defaultValue={person?.name} maxLength={100} required />
          <Input
            label="E-mail"
            name="email"
            inputMode="email"
            autoCapitalize="none"
            defaultValue={person?.email ?? ''}
            hint={person && !isLocked ? 'A new one signs them out and ends their calendar.' : undefined}
          />
          <Input
            label="Phone"
            type="tel"
            name="phone"
            defaultValue={person && showPhone(person).phone}
            autoComplete="off"
          />
        </div>

        <Checkbox
          label="Active"
          hint="Deactivating someone signs them out and ends their calendar, for good."
          name="is_active"
          defaultChecked={person?.is_active ?? true}
        />

        {mayBeDoctor && (
          <>
            <Checkbox label="Doctor" name="is_doctor" defaultChecked={person?.is_doctor ?? true} />
            <Checkbox
              label="Hidden"
              hint="They can be assigned shifts, but cannot take any."
              name="is_hidden"
              defaultChecked={person?.is_hidden}
            />
            <TickList label="Regions" name="region_ids" of={directory.regions} chosen={person?.region_ids} />
            <TickList
              label="Positions"
              name="position_ids"
              of={directory.positions}
              chosen={person?.position_ids}
            />
          </>
        )}
      </fieldset>

      <Checkbox
        label="Admin"
        hint="Runs the office, and sees everything."
        name="is_admin"
        defaultChecked={person?.is_admin}
      />
      <Select label="Early access" name="circle" defaultValue={person?.circle ?? ''}>
        <Options none="None" of={toChoices({ alpha: 'Alpha', beta: 'Beta' })} />
      </Select>
      <RecordsField
        kind="hospitals"
        label="Manages hospitals"
        name="managed_hospital_ids"
        defaultValue={directory.hospitals.filter(({ id }) => person?.managed_hospital_ids.includes(id))}
      />
    </SheetForm>
  );
}

function TickList({
  label,
  name,
  of,
  chosen = [],
}: {
  label: string;
  name: string;
  of: Named[];
  chosen?: number[];
}): ReactNode {
  const records = filterActive(of, ...chosen);
  if (records.length === 0) return null;

  return (
    <fieldset className="min-w-0">
      <legend className="mb-1.5 font-medium text-sm">{label}</legend>
      <div
        className={classes(
          'grid rounded-control border border-line px-3 sm:grid-cols-2',
          records.length > 12 && 'max-h-48 overflow-y-auto',
        )}
      >
        {records.map((record) => (
          <Checkbox
            key={record.id}
            label={record.name}
            name={name}
            value={record.id}
            defaultChecked={chosen.includes(record.id)}
          />
        ))}
      </div>
    </fieldset>
  );
}
