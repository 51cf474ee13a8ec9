import type { Combobox } from '@base-ui/react/combobox';
import { type ReactNode, type RefObject, useEffect, useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import { fill } from '@/components/ui/forms/form-fields';
import type { Named } from '@/lib/company/choices';

interface Options {
  name: string;
  defaults: Named[];
  onChange(records: Named[]): void;
}

interface Choice {
  chosen: Named[];
  choose(records: Named[]): void;
  /** What has been typed since the last choice. */
  typed: string | undefined;
  isOpen: boolean;
  input: RefObject<HTMLInputElement | null>;
  /** For `Combobox.Root`. */
  rootProps: {
    open: boolean;
    onOpenChange(isOpen: boolean, details: Combobox.Root.ChangeEventDetails): void;
    onInputValueChange(text: string, details: Combobox.Root.ChangeEventDetails): void;
  };
  /** To be rendered inside the form. */
  carrier: ReactNode;
}

/**
 * A type-ahead's state, which behaves in a form as a native field's does. Each choice passes through a hidden input, so
 * the form hears `input` and `change`, and a draft can be read and put back after an upgrade.
 */
export function useChoice({ name, defaults, onChange }: Options): Choice {
  const [edited, setEdited] = useState<Named[]>();
  const [typed, setTyped] = useState<string>();
  const [isOpen, setOpen] = useState(false);
  const input = useRef<HTMLInputElement>(null);
  const carrier = useRef<HTMLInputElement>(null);

  // On the document, it hears of a reset after the form has had its chance to prevent it.
  useEffect(() => {
    function reset(event: Event): void {
      if (event.target !== input.current?.form || event.defaultPrevented) return;

      setEdited(undefined);
      setTyped(undefined);
    }

    document.addEventListener('reset', reset);
    return () => document.removeEventListener('reset', reset);
  }, []);

  function choose(records: Named[]): void {
    setTyped(undefined);
    setOpen(false);
    if (carrier.current) fill(carrier.current, JSON.stringify(records));
  }

  function receive(json: string): void {
    const records: Named[] = JSON.parse(json);

    // The form reads its fields as soon as this event reaches it.
    flushSync(() => setEdited(records));
    onChange(records);
  }

  return {
    chosen: edited ?? defaults,
    choose,
    typed,
    isOpen,
    input,
    rootProps: {
      open: isOpen,
      onOpenChange(opens, { reason }) {
        setOpen(opens);
        if (reason === 'escape-key') setTyped(undefined);
      },
      // The library would also drop the text when the list closes, and the old choice would be sent unnoticed.
      onInputValueChange(text, { reason }) {
        if (reason === 'input-change') setTyped(text);
      },
    },
    carrier: (
      <input
        ref={carrier}
        hidden
        data-choice={name}
        onInput={(event) => receive(event.currentTarget.value)}
      />
    ),
  };
}
