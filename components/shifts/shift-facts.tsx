import { Building2, Clock, MapPin, Navigation, Stethoscope, StickyNote } from 'lucide-react';
import type { ReactNode } from 'react';
import { ButtonAnchor } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { Fact } from '@/components/ui/fact';
import { directionsTo, type ShiftDetails, whenWords } from '@/lib/shifts/details';
import { countOf } from '@/lib/words';

export function ShiftFacts({ shift, showsNotes }: { shift: ShiftDetails; showsNotes: boolean }): ReactNode {
  const when = whenWords(shift);
  const directions = directionsTo(shift);
  const unpaidBreak = shift.break_minutes > 0 ? `, with an unpaid break of ${shift.break_minutes} min` : '';

  return (
    <Card className="gap-5">
      <Fact icon={Clock} title={`${when.day}, ${when.hours} ${when.zone}`}>
        {`${when.length}${unpaidBreak}`}
        {when.clockChange && <p>{when.clockChange}</p>}
      </Fact>

      <Fact icon={Stethoscope} title={shift.position ?? 'Any position'}>
        {shift.status === 'open' && `${countOf(shift.places, 'place')} left`}
      </Fact>

      {directions && (
        <Fact icon={MapPin} title={shift.address || shift.hospital}>
          <ButtonAnchor href={directions} target="_blank" variant="secondary" className="mt-2">
            <Navigation aria-hidden />
            Directions
          </ButtonAnchor>
        </Fact>
      )}

      {showsNotes && shift.notes && (
        <Fact icon={StickyNote} title="Notes">
          {shift.notes}
        </Fact>
      )}

      {showsNotes && shift.about_hospital && (
        <Fact icon={Building2} title="About the hospital">
          {shift.about_hospital}
        </Fact>
      )}
    </Card>
  );
}
