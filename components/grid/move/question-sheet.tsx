import type { ReactNode } from 'react';
import { Button } from '@/components/ui/button';
import { Notice } from '@/components/ui/notice';
import { Sheet } from '@/components/ui/sheets/sheet';
import { Spinner } from '@/components/ui/spinner';
import { useGrid } from '../context';
import { shiftWords, spotWords } from '../words';

/** A drop that needs a yes. Nothing has changed until it gets one. */
export function QuestionSheet(): ReactNode {
  const { grid, move } = useGrid();
  const { held, isSending } = move;
  const question = held?.question;

  // The dialog also reports a closing that followed from the answer, by which time another move may have begun.
  const close = (): unknown => question && move.cancel();

  return (
    <Sheet title="Move this shift?" isOpen={question !== undefined} onClose={close}>
      {held && question && (
        <>
          <p className="text-sm">{`${shiftWords(held.shift)}, to ${spotWords(grid, held.over)}.`}</p>

          <Notice tone="warning">
            <div className="flex flex-col gap-1">
              {question.warnings.map((warning) => (
                <p key={warning}>{warning}</p>
              ))}
            </div>
          </Notice>

          <div className="flex gap-2 *:grow">
            <Button disabled={isSending} onClick={() => move.drop(held.over, question.agreed)}>
              {isSending && <Spinner />}
              Move it
            </Button>
            <Button variant="secondary" disabled={isSending} onClick={close}>
              Leave it
            </Button>
          </div>
        </>
      )}
    </Sheet>
  );
}
