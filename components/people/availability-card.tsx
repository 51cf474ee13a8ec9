import type { ReactNode } from 'react';
import { Card } from '@/components/ui/card';
import type { Availability } from '@/lib/availability/availability';
import { availabilityWords } from '@/lib/availability/words';

export function AvailabilityCard({ entries }: { entries: Availability[] }): ReactNode {
  return (
    <Card title="Availability">
      {entries.length === 0 && <p className="text-muted text-sm">They have not entered any.</p>}

      {entries.map((entry) => (
        <div key={entry.id} className="wrap-anywhere text-sm">
          <p>{availabilityWords(entry)}</p>
          <p className="text-muted text-xs">{entry.note}</p>
        </div>
      ))}
    </Card>
  );
}
