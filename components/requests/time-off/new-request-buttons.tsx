import { CalendarClock, TreePalm } from 'lucide-react';
import type { ReactNode } from 'react';
import type { FormAction } from '@/components/ui/forms/action-form';
import { zoneWords } from '@/components/ui/zone-words';
import { LONGEST_AVAILABILITY_NOTE } from '@/lib/availability/save-availability';
import type { Company } from '@/lib/company/company';
import type { Day } from '@/lib/time/days';
import { AvailabilityFields } from './availability-fields';
import { NewRequestForm } from './new-request-form';
import { TimeOffFields } from './time-off-fields';

interface Props {
  company: Company;
  /** The doctor's own, as is `today`. */
  zone: string;
  today: Day;
  saveTimeOff?: FormAction;
  saveAvailability: FormAction;
}

export function NewRequestButtons({ company, zone, today, saveTimeOff, saveAvailability }: Props): ReactNode {
  const zoneName = zoneWords(zone);

  return (
    <div className="flex flex-wrap gap-2">
      {saveTimeOff && (
        <NewRequestForm
          label={
            <>
              <TreePalm aria-hidden />
              Ask for time off
            </>
          }
          done="Your request has gone to the office."
          title="Ask for time off"
          submit="Send request"
          action={saveTimeOff}
        >
          <TimeOffFields types={company.time_off_types} zone={zone} zoneName={zoneName} today={today} />
        </NewRequestForm>
      )}
      <NewRequestForm
        label={
          <>
            <CalendarClock aria-hidden />
            Add availability
          </>
        }
        done="Your availability is saved."
        title="Add availability"
        submit="Save"
        action={saveAvailability}
      >
        <AvailabilityFields
          zoneName={zoneName}
          today={today}
          weekStartsOn={company.week_starts_on}
          longestNote={LONGEST_AVAILABILITY_NOTE}
        />
      </NewRequestForm>
    </div>
  );
}
