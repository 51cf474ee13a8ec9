import type { ReactNode } from 'react';
import { PhoneLink } from '@/components/people/phone-link';
import { DetailsList } from '@/components/ui/details-list';
import { TextLink } from '@/components/ui/text-link';
import { joinNames, type Named } from '@/lib/company/choices';
import { withQuery } from '@/lib/requests/with-query';
import type { DeskRow } from '@/lib/shifts/desk/list';
import type { Phone } from '@/lib/text/phone';
import { addDays } from '@/lib/time/days';
import { DeskBadges } from './desk-badges';

interface Props {
  shift: DeskRow;
  doctors: Named[];
  /** The hospital's manager who asked for it. */
  requester?: Named;
  phones: Record<'doctor' | 'hospital', Phone | undefined>;
}

export function DeskFacts({ shift, doctors, requester, phones }: Props): ReactNode {
  const { id, doctor_id, hospital_id, starts_on } = shift;

  // Time counts on the day of its clock-in, which near midnight is not the shift's.
  const days = { from: addDays(starts_on, -1), to: addDays(starts_on, 1) };
  const timesheet = withQuery('/admin/timesheets', { doctor: doctor_id, ...days });

  return (
    <DetailsList
      items={[
        ['Status', <DeskBadges key={id} shift={shift} />],
        [
          'Doctor',
          doctor_id && (
            <Contact href={`/admin/people/${doctor_id}`} name={shift.doctor} phone={phones.doctor} />
          ),
        ],
        ['Openings', !doctor_id && shift.places],
        ['Offered to', !doctor_id && shift.offered_to && joinNames(doctors, shift.offered_to)],
        ['Asked to cover', !doctor_id && joinNames(doctors, shift.cover_asked_ids)],
        [
          'Requested by',
          requester && <TextLink href={`/admin/people/${requester.id}`}>{requester.name}</TextLink>,
        ],
        [
          'Hospital',
          hospital_id && (
            <Contact href={`/admin/hospitals/${hospital_id}`} name={shift.hospital} phone={phones.hospital} />
          ),
        ],
        ['Region', shift.region],
        ['Position', shift.position],
        ['Break', shift.break_minutes > 0 && `${shift.break_minutes} min, unpaid`],
        ['Notes', shift.notes],
        [
          'Time',
          doctor_id && shift.starts_at < new Date() && (
            <TextLink href={timesheet}>See the timesheet</TextLink>
          ),
        ],
        ['When I Work id', shift.wiw_id],
      ]}
    />
  );
}

function Contact({ href, name, phone }: { href: string; name: string | null; phone?: Phone }): ReactNode {
  return (
    <span className="flex flex-wrap items-baseline gap-x-3">
      <TextLink href={href}>{name}</TextLink>
      <PhoneLink phone={phone} name={name ?? ''} />
    </span>
  );
}
