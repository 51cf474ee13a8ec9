import { Move } from 'lucide-react';
import { type ReactNode, use } from 'react';
import { StatusBadge } from '@/components/shifts/status-badge';
import { OpenTask, TASK_WORDS, type Task } from '@/components/staffing/task';
import { Badge } from '@/components/ui/badge';
import { Button, ButtonLink } from '@/components/ui/button';
import { DetailsList } from '@/components/ui/details-list';
import { Sheet } from '@/components/ui/sheets/sheet';
import { useGrid } from './context';
import type { Placed } from './move/use-move';

export function ShiftSheet({ placed, onClose }: { placed?: Placed; onClose(): void }): ReactNode {
  return (
    <Sheet title={placed?.shift.hospital ?? ''} isOpen={placed !== undefined} onClose={onClose}>
      {placed && <Details {...placed} onClose={onClose} />}
    </Sheet>
  );
}

function Details({ shift, spot, onClose }: Placed & { onClose(): void }): ReactNode {
  const { grid, move, isEditable } = useGrid();
  const openTask = use(OpenTask);

  const day = grid.days.find(({ day }) => day === spot.day);

  function pickUp(): void {
    onClose();
    move.pickUp({ shift, spot });
  }

  const taskButton = (kind: Task['kind']): ReactNode => (
    <Button
      variant="secondary"
      onClick={() => {
        onClose();
        openTask({ kind, shiftId: shift.id });
      }}
    >
      {TASK_WORDS[kind]}
    </Button>
  );

  return (
    <>
      <DetailsList
        items={[
          ['When', `${day?.label}, ${shift.hours} (${shift.length})`],
          ['Doctor', shift.doctor],
          ['Openings', shift.doctor === null && shift.places],
          ['Position', shift.position],
          ['Region', shift.region],
          [
            'Status',
            <span key="status" className="flex flex-wrap gap-1">
              <StatusBadge status={shift.status} />
              {shift.isHospitalRequest && <Badge tone="warning">Hospital's request</Badge>}
            </span>,
          ],
        ]}
      />

      {isEditable && shift.isWorked && (
        <p className="text-muted text-sm">Time has been recorded on it, so it cannot be moved here.</p>
      )}

      <div className="flex flex-wrap gap-2 *:grow *:basis-2/5">
        {isEditable && !shift.isWorked && (
          <>
            <Button onClick={pickUp}>
              <Move aria-hidden />
              Move
            </Button>
            {taskButton('assign')}
            {shift.isCoverable && taskButton('cover')}
          </>
        )}
        <ButtonLink href={`/admin/shifts/${shift.id}`} prefetch={false} variant="secondary">
          Go to shift
        </ButtonLink>
      </div>
    </>
  );
}
