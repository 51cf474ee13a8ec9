import { BadgeCheck, Building2, CalendarDays, type LucideIcon, Users } from 'lucide-react';
import { KIND_NAMES, type KindName } from '@/lib/imports/preview';

interface KindLook {
  label: string;
  icon: LucideIcon;
  summary: string;
  /** What a file of this kind should hold. */
  advice: string;
}

export const KIND_LOOKS: Record<KindName, KindLook> = {
  hospitals: {
    label: 'Hospitals',
    icon: Building2,
    summary: 'Names and addresses',
    advice: 'One hospital to a row, with its name and address.',
  },
  people: {
    label: 'People',
    icon: Users,
    summary: 'Doctors and staff',
    advice:
      "One person to a row, with their name and e-mail address. When I Work's user export works as it is.",
  },
  credentials: {
    label: 'Credentials',
    icon: BadgeCheck,
    summary: 'Licenses and DEA',
    advice: 'One license or DEA registration to a row, with its doctor, state and dates.',
  },
  shifts: {
    label: 'Shifts',
    icon: CalendarDays,
    summary: 'They arrive as drafts',
    advice:
      "One shift to a row, with its date and times. When I Work's schedule export and Locum's shift report work as they are.",
  },
};

export function findKind(text: string | null): KindName | undefined {
  return KIND_NAMES.find((name) => name === text?.trim().toLowerCase());
}
