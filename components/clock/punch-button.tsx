import { LogIn, LogOut } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { classes } from '@/components/ui/classes';
import { Input } from '@/components/ui/field';
import { Spinner } from '@/components/ui/spinner';

interface Props {
  direction: 'in' | 'out';
  /** What is under way, if a punch is. */
  busyWith?: string;
  isResting: boolean;
  onPunch(note: string): void;
}

export function PunchButton({ direction, busyWith, isResting, onPunch }: Props): ReactNode {
  const [note, setNote] = useState('');
  const Icon = direction === 'in' ? LogIn : LogOut;

  return (
    <div className="flex flex-col gap-3">
      <Input
        label="Note (optional)"
        value={note}
        maxLength={500}
        onChange={({ target }) => setNote(target.value)}
      />
      <button
        type="button"
        disabled={isResting || Boolean(busyWith)}
        onClick={() => {
          onPunch(note);
          setNote('');
        }}
        className={classes(
          'flex min-h-20 touch-manipulation items-center justify-center gap-3 rounded-3xl font-semibold text-xl transition active:scale-[0.98] disabled:opacity-60',
          direction === 'in' ? 'bg-accent text-on-accent' : 'bg-ink text-canvas',
        )}
      >
        {busyWith ? <Spinner /> : <Icon aria-hidden />}
        {busyWith ?? `Clock ${direction}`}
      </button>
    </div>
  );
}
