import type { ReactNode } from 'react';
import { Chip, ChipGroup } from '@/components/ui/choice';
import { Input, Select, TextArea } from '@/components/ui/field';
import { filterActive, Options } from '@/components/ui/options';
import type { Named } from '@/lib/company/choices';
import type { Sketch } from '@/lib/shifts/desk/sketch';
import { LONGEST_NOTES } from '@/lib/shifts/moves/plan';
import type { Day } from '@/lib/time/days';
import { listWeekdays } from '@/lib/time/weekdays';
import { HoursFields } from './hours-fields';

/** A new shift has no sketch, and may repeat on days of the week. */
type Props = { positions: Named[]; day: Day } & (
  | { sketch: Sketch; weekStartsOn?: undefined }
  | { sketch?: undefined; weekStartsOn: number }
);

export function ShiftFields({ positions, day, sketch, weekStartsOn }: Props): ReactNode {
  return (
    <>
      <div className="grid grid-pairs items-end gap-3">
        <Input label="Day" type="date" name="day" defaultValue={day} required />
        <Select label="Position" name="position_id" defaultValue={sketch?.position_id ?? ''}>
          <Options none="Any" of={filterActive(positions, sketch?.position_id)} />
        </Select>
        <HoursFields
          from={sketch?.from ?? '08:00'}
          to={sketch?.to ?? '18:00'}
          extraDays={sketch?.extraDays ?? 0}
        />
        <Input
          label="Unpaid break (minutes)"
          type="number"
          name="break_minutes"
          min={0}
          defaultValue={sketch?.break_minutes ?? 0}
        />
        <Input
          label="Openings"
          type="number"
          name="places"
          min={1}
          max={100}
          defaultValue={sketch?.places ?? 1}
        />
      </div>

      <TextArea
        label="Notes"
        name="notes"
        defaultValue={sketch?.notes}
        maxLength={Math.max(LONGEST_NOTES, sketch?.notes.length ?? 0)}
      />
      {sketch ? (
        <input type="hidden" name="extraDays" value={sketch.extraDays} />
      ) : (
        <RepeatFields weekStartsOn={weekStartsOn} />
      )}
    </>
  );
}

function RepeatFields({ weekStartsOn }: { weekStartsOn: number }): ReactNode {
  return (
    <details>
      <summary className="w-fit py-1 font-medium text-sm">Repeat every week</summary>
      <div className="mt-2 flex flex-col gap-3">
        <ChipGroup label="On">
          {listWeekdays(weekStartsOn).map(({ number, shortName }) => (
            <Chip key={number} label={shortName} name="weekdays" value={number} />
          ))}
        </ChipGroup>
        <Input label="Until" type="date" name="until" />
      </div>
    </details>
  );
}
