import type { ReactNode } from 'react';
import { Badge } from '@/components/ui/badge';
import type { Person } from '@/lib/people/person';
import { isManager } from '@/lib/shifts/hospital/manage';
import { capitalised } from '@/lib/words';

export function RoleBadges({ person }: { person: Person }): ReactNode {
  return (
    <span className="flex flex-wrap gap-1 empty:hidden">
      {!person.is_active && <Badge tone="danger">Deactivated</Badge>}
      {person.is_doctor && <Badge>Doctor</Badge>}
      {person.is_admin && <Badge tone="good">Admin</Badge>}
      {isManager(person) && <Badge tone="info">Hospital manager</Badge>}
      {person.circle && <Badge tone="warning">{capitalised(person.circle)}</Badge>}
    </span>
  );
}
