import { Coffee, LogIn, LogOut, Play } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { classes } from '@/components/ui/classes';
import { Input } from '@/components/ui/field';
import { Spinner } from '@/components/ui/spinner';
import type { PunchRequest } from '@/lib/time-clock/punch-request';
import type { Phase } from './face';

type Direction = PunchRequest['direction'];

const BUTTON =
  'flex min-h-20 touch-manipulation items-center justify-center rounded-[24px] py-2 font-semibold transition active:scale-[0.98] disabled:opacity-60';
const SECONDARY = 'w-28 flex-col gap-1 border border-line bg-surface text-sm leading-tight hover:bg-sunken';
const ACCENT = 'bg-accent text-on-accent';

const BUTTONS = {
  in: { words: 'Clock in', busyWords: 'Clocking in', Icon: LogIn, color: ACCENT },
  out: { words: 'Clock out', busyWords: 'Clocking out', Icon: LogOut, color: 'bg-ink text-canvas' },
  break_start: { words: 'Start break', busyWords: 'Starting break', Icon: Coffee, color: ACCENT },
  break_end: { words: 'End break', busyWords: 'Ending break', Icon: Play, color: ACCENT },
};

const CHOICES: Record<Phase, { main: Direction; secondary?: Direction }> = {
  off: { main: 'in' },
  working: { main: 'out', secondary: 'break_start' },
  break: { main: 'break_end', secondary: 'out' },
};

interface Props {
  phase: Phase;
  /** The punch that is on its way, if one is. */
  busyWith?: Direction;
  isResting: boolean;
  onPunch(direction: Direction, note: string): void;
}

export function PunchButtons({ phase, busyWith, isResting, onPunch }: Props): ReactNode {
  const [note, setNote] = useState('');

  const { main, secondary } = busyWith ? { main: busyWith, secondary: undefined } : CHOICES[phase];
  const { words, busyWords, Icon, color } = BUTTONS[main];

  function press(direction: Direction): void {
    onPunch(direction, note);
    setNote('');
  }

  return (
    <>
      <Input
        label="Note (optional)"
        value={note}
        maxLength={500}
        onChange={({ target }) => setNote(target.value)}
      />

      {/* "Clock out" stays on the right, so that tapping where a break was started ends it. */}
      <div
        className={classes(
          'bottom-tab-bar -my-2 flex gap-3 bg-canvas py-2 max-md:sticky',
          secondary === 'out' && 'flex-row-reverse',
        )}
      >
        {secondary && <SecondaryButton direction={secondary} isResting={isResting} onPress={press} />}

        <button
          type="button"
          disabled={isResting || Boolean(busyWith)}
          onClick={() => press(main)}
          className={classes(
            BUTTON,
            'min-w-0 flex-1 gap-x-3 px-3 text-xl leading-tight [&>svg]:shrink-0',
            color,
          )}
        >
          {busyWith ? <Spinner /> : <Icon aria-hidden />}
          {busyWith ? busyWords : words}
        </button>
      </div>
    </>
  );
}

interface SecondaryProps {
  direction: Direction;
  isResting: boolean;
  onPress(direction: Direction): void;
}

function SecondaryButton({ direction, isResting, onPress }: SecondaryProps): ReactNode {
  const { words, Icon } = BUTTONS[direction];

  return (
    <button
      type="button"
      disabled={isResting}
      onClick={() => onPress(direction)}
      className={classes(BUTTON, SECONDARY)}
    >
      <Icon aria-hidden />
      {words}
    </button>
  );
}
