import { type ReactNode, useState } from 'react';
import { Button } from '@/components/ui/button';
import { classes } from '@/components/ui/classes';
import { CONTROL, Field } from '@/components/ui/field';

interface Props {
  onPaste(cells: string): void;
  onCancel(): void;
}

export function PasteForm({ onPaste, onCancel }: Props): ReactNode {
  const [cells, setCells] = useState('');

  return (
    <div className="flex flex-col gap-3">
      <Field
        label="Cells"
        hint="Select them in your spreadsheet, with their row of headings. Copy, and paste them here."
      >
        {(ids) => (
          <textarea
            {...ids}
            // biome-ignore lint/a11y/noAutofocus: it takes the place of the button that was just pressed
            autoFocus
            rows={9}
            wrap="off"
            spellCheck={false}
            value={cells}
            onChange={({ target }) => setCells(target.value)}
            className={classes(CONTROL, 'py-2 [tab-size:28]')}
          />
        )}
      </Field>
      <div className="flex flex-wrap gap-2">
        <Button disabled={!cells.trim()} onClick={() => onPaste(cells)}>
          Preview
        </Button>
        <Button variant="secondary" onClick={onCancel}>
          Go back
        </Button>
      </div>
    </div>
  );
}
