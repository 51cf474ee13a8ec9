import type { ReactNode } from 'react';
import { Input, Select } from '@/components/ui/field';
import { Notice } from '@/components/ui/notice';
import { Options, toChoices } from '@/components/ui/options';
import type { Company } from '@/lib/company/company';
import type { ImportedPeriod } from '@/lib/company/imported-periods';
import { PAY_PERIOD_WORDS } from '@/lib/company/pay-period-words';
import { periodWords } from '@/lib/time/days';
import { listWeekdays } from '@/lib/time/weekdays';

const WEEKDAYS = listWeekdays(7).map(({ number, name }) => ({ id: number, name }));

interface Props {
  company: Company;
  importedPeriod?: ImportedPeriod;
}

export function PayPeriodFields({ company, importedPeriod }: Props): ReactNode {
  return (
    <div className="flex flex-col gap-4">
      <div className="grid gap-4 sm:grid-cols-2">
        <Select
          label="First day of the week"
          name="week_starts_on"
          defaultValue={company.week_starts_on}
          hint="Every weekly view and total follows it."
        >
          <Options of={WEEKDAYS} />
        </Select>
      </div>

      <fieldset disabled={importedPeriod !== undefined} className="group grid min-w-0 gap-4 sm:grid-cols-2">
        <Select label="Pay period" name="pay_period" defaultValue={company.pay_period}>
          <Options of={toChoices(PAY_PERIOD_WORDS)} />
        </Select>

        <div className="hidden group-has-[[value=fortnightly]:checked]:block">
          <Input
            label="A period starts on"
            type="date"
            name="fortnight_starts_on"
            defaultValue={company.fortnight_starts_on ?? ''}
            hint={importedPeriod ? undefined : 'The first day of any one period, past or future.'}
          />
        </div>
      </fieldset>

      {importedPeriod && (
        <Notice tone="neutral">
          {`Pay periods are When I Work's until the cutover, so change them there. Its latest is ${periodWords(importedPeriod.first_day, importedPeriod.last_day)}.`}
        </Notice>
      )}
    </div>
  );
}
