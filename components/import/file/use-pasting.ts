import { useEffect, useEffectEvent } from 'react';

/** Takes cells, or a copied file, that are pasted outside any field. */
export function usePasting(onPaste: (source: File | string) => void): void {
  const take = useEffectEvent(({ target, clipboardData }: ClipboardEvent) => {
    if (target instanceof Element && target.closest('input:not([type=file]), textarea')) return;

    // Excel also offers a picture of the cells, so the text comes first.
    const text = clipboardData?.getData('text/plain') ?? '';
    const source = /[\t\r\n]/.test(text) ? text : clipboardData?.files[0];
    if (source) onPaste(source);
  });

  useEffect(() => {
    const listen = (event: ClipboardEvent): void => take(event);

    document.addEventListener('paste', listen);
    return () => document.removeEventListener('paste', listen);
  }, []);
}
