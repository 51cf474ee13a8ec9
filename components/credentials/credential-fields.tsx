'use client';

import type { ReactNode } from 'react';
import { Input, Select } from '@/components/ui/field';
import { Options, toChoices } from '@/components/ui/options';
import { LONGEST_CREDENTIAL_NUMBER } from '@/lib/credentials/credential';
import type { CredentialForm } from '@/lib/credentials/save-credential';
import { STATES } from '@/lib/geography/states';

/** Drawn in the browser, or a doctor's page would carry every state twice for each of their credentials. */
export function CredentialFields({ from }: { from?: CredentialForm }): ReactNode {
  return (
    <div className="grid grid-pairs gap-3">
      <Select label="Kind" name="kind" defaultValue={from?.kind}>
        <Options of={toChoices({ license: 'State license', dea: 'DEA registration' })} />
      </Select>
      <Select label="State" name="state" defaultValue={from?.state ?? ''} required>
        <Options none="Choose" of={toChoices(STATES)} />
      </Select>

      <div className="col-span-full">
        <Input
          label="Number"
          name="number"
          defaultValue={from?.number}
          maxLength={LONGEST_CREDENTIAL_NUMBER}
          autoCapitalize="characters"
          autoComplete="off"
          required
        />
      </div>

      <Input label="Valid from" type="date" name="valid_from" defaultValue={from?.valid_from} required />
      <Input
        label="Valid through"
        type="date"
        name="valid_through"
        defaultValue={from?.valid_through}
        hint="Its last day"
        required
      />
    </div>
  );
}
