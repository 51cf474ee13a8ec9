import { Building2, Clock, History, MapPin, Navigation, Stethoscope, StickyNote } from 'lucide-react';
import type { ReactNode } from 'react';
import { ProfileFacts } from '@/components/hospital/profile-facts';
import { ButtonAnchor } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { Fact } from '@/components/ui/fact';
import { isLongName } from '@/components/ui/long-name';
import type { Briefing } from '@/lib/shifts/briefing';
import { countOf } from '@/lib/words';

/** The browser draws this too, so it uses nothing but the briefing. */
export function ShiftFacts({ briefing }: { briefing: Briefing }): ReactNode {
  const { hospital, when, breakMinutes, position, openings, address, directions, notes, aboutHospital } =
    briefing;
  const { distance, timesWorked, profile } = briefing;
  const unpaidBreak = breakMinutes > 0 ? `, with an unpaid break of ${breakMinutes} min` : '';

  return (
    <Card className="gap-5">
      <Fact icon={Clock} title={`${when.day}, ${when.hours} ${when.zone}`}>
        {`${when.length}${unpaidBreak}`}
        {when.clockChange && <p>{when.clockChange}</p>}
      </Fact>

      <Fact icon={Stethoscope} title={position ?? 'Any position'}>
        {openings !== undefined && `${countOf(openings, 'opening')} left`}
      </Fact>

      {isLongName(hospital) && (
        <Fact icon={Building2} title="Hospital">
          {hospital}
        </Fact>
      )}

      {directions && (
        <Fact icon={MapPin} title={address ?? hospital}>
          {distance && <p>{distance}</p>}
          <ButtonAnchor href={directions} target="_blank" variant="secondary" className="mt-2">
            <Navigation aria-hidden />
            Directions
          </ButtonAnchor>
        </Fact>
      )}

      {notes && (
        <Fact icon={StickyNote} title="Notes">
          {notes}
        </Fact>
      )}

      {timesWorked && <Fact icon={History} title={timesWorked} />}

      {profile && <ProfileFacts profile={profile} />}

      {aboutHospital && (
        <Fact icon={Building2} title="About the hospital">
          {aboutHospital}
        </Fact>
      )}
    </Card>
  );
}
