'use client';

import { Check, Copy } from 'lucide-react';
import { type ReactNode, useRef, useState } from 'react';
import { Button } from './button';

/** Text to be pasted elsewhere. Where the browser will not copy it, it is selected instead. */
export function CopyField({ text }: { text: string }): ReactNode {
  const shown = useRef<HTMLElement>(null);
  const [copied, setCopied] = useState<string>();

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(text);
      setCopied(text);
    } catch {
      if (shown.current) getSelection()?.selectAllChildren(shown.current);
    }
  }

  return (
    <div className="flex flex-wrap items-center gap-2">
      <code
        ref={shown}
        className="min-w-0 flex-1 basis-[8rem] select-all break-all rounded-control bg-sunken px-3 py-2 font-sans text-xs"
      >
        {text}
      </code>
      <Button variant="secondary" onClick={copy} aria-live="polite">
        {copied === text ? <Check aria-hidden /> : <Copy aria-hidden />}
        {copied === text ? 'Copied' : 'Copy'}
      </Button>
    </div>
  );
}
