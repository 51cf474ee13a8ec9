import { Download } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button, type Look } from '@/components/ui/button';
import { MINUTE } from '@/lib/time/spans';

interface Props extends Look {
  fileName: string;
  csv: string;
}

export function WrongRowsButton({ fileName, csv, ...look }: Props): ReactNode {
  function download(): void {
    const link = document.createElement('a');

    link.href = URL.createObjectURL(new Blob([csv], { type: 'text/csv;charset=utf-8' }));
    link.download = `${fileName.replace(/(-wrong-rows)?\.\w+$/, '')}-wrong-rows.csv`;
    link.click();

    // Safari reads it only once its user has agreed to the download.
    setTimeout(() => URL.revokeObjectURL(link.href), 5 * MINUTE);
  }

  return (
    <Button variant="secondary" size="small" {...look} onClick={download}>
      <Download aria-hidden />
      Download the wrong rows
    </Button>
  );
}
