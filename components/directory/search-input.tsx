import { Combobox } from '@base-ui/react/combobox';
import { type ComponentProps, type ReactNode, type RefObject, useEffect } from 'react';

const NOT_CHOSEN = 'Choose from the list, or clear the text.';

interface Props extends Omit<ComponentProps<typeof Combobox.Input>, 'ref'> {
  ref: RefObject<HTMLInputElement | null>;
  isOpen: boolean;
  /** It holds text that names no choice, so its form cannot be sent. */
  isUnfinished: boolean;
}

export function SearchInput({ ref, isOpen, isUnfinished, ...props }: Props): ReactNode {
  useEffect(() => ref.current?.setCustomValidity(isUnfinished ? NOT_CHOSEN : ''), [ref, isUnfinished]);

  return (
    <Combobox.Input
      ref={ref}
      aria-invalid={(isUnfinished && !isOpen) || undefined}
      onFocus={({ currentTarget }) => currentTarget.select()}
      onKeyDown={(event) => {
        // With the list closed, Escape belongs to the sheet. The library would clear the choice.
        if (event.key === 'Escape' && !isOpen) event.preventBaseUIHandler();

        // Enter came before the answer did. The list stays open for it.
        if (
          event.key === 'Enter' &&
          isOpen &&
          isUnfinished &&
          !event.currentTarget.hasAttribute('aria-activedescendant')
        ) {
          event.preventDefault();
          event.preventBaseUIHandler();
        }
      }}
      {...props}
    />
  );
}
