import { type ReactNode, useRef } from 'react';
import { Button, type Look } from '@/components/ui/button';

interface Props extends Look {
  disabled?: boolean;
  onFile(file: File): void;
  children: ReactNode;
}

/** It offers the older formats too, so that their owners are told how to save them. */
const OFFERED = '.csv,.tsv,.txt,.xlsx,.xlsm,.xls,.ods,.numbers,text/csv,text/comma-separated-values';

export function FileButton({ onFile, ...button }: Props): ReactNode {
  const input = useRef<HTMLInputElement>(null);

  function take({ currentTarget }: { currentTarget: HTMLInputElement }): void {
    const file = currentTarget.files?.[0];
    if (file) onFile(file);

    // Otherwise the same file, mended and chosen again, would be no change.
    currentTarget.value = '';
  }

  return (
    <>
      <Button {...button} onClick={() => input.current?.click()} />
      <input ref={input} type="file" accept={OFFERED} hidden onChange={take} />
    </>
  );
}
