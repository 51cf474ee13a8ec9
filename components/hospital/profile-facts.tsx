import { PawPrint, Phone, SquareParking } from 'lucide-react';
import type { ReactNode } from 'react';
import { ButtonAnchor } from '@/components/ui/button';
import { Fact } from '@/components/ui/fact';
import type { ProfileWords } from '@/lib/hospitals/profile/words';

/** The part of a shift's facts that comes from its hospital's profile. */
export function ProfileFacts({ profile }: { profile: ProfileWords }): ReactNode {
  const { phone, contact, parking, askFor, species, software, appointments } = profile;

  return (
    <>
      {(parking || askFor) && (
        <Fact icon={SquareParking} title="When you arrive">
          <Line label="Parking" text={parking} />
          <Line label="Ask for" text={askFor} />
        </Fact>
      )}

      {(phone || contact) && (
        <Fact icon={Phone} title="Contact">
          {contact && <p>{contact}</p>}
          {phone && (
            <ButtonAnchor href={phone.href} variant="secondary" className="mt-2">
              <span>
                Call <span className="whitespace-nowrap">{phone.words}</span>
              </span>
            </ButtonAnchor>
          )}
        </Fact>
      )}

      {(species || software || appointments) && (
        <Fact icon={PawPrint} title="The practice">
          <Line label="Species" text={species} />
          <Line label="Software" text={software} />
          <Line label="Appointments" text={appointments} />
        </Fact>
      )}
    </>
  );
}

function Line({ label, text }: { label: string; text?: string }): ReactNode {
  if (!text) return null;

  return (
    <p>
      {label}: <span className="text-ink">{text}</span>
    </p>
  );
}
