'use client';

import { X } from 'lucide-react';
import { type ReactNode, useEffect, useEffectEvent, useId, useRef } from 'react';
import { ignoreSecondTap } from './ignore-second-tap';
import { closeOnBack } from './sheet-history';

interface Props {
  title: string;
  isOpen: boolean;
  onClose(): void;
  children: ReactNode;
}

/** A modal dialog: a sheet that rises to the thumb on a phone, and a centred box on a wide screen. */
export function Sheet({ title, isOpen, onClose, children }: Props): ReactNode {
  const dialog = useRef<HTMLDialogElement>(null);
  const titleId = useId();

  useEffect(() => {
    if (isOpen) dialog.current?.showModal();
    else dialog.current?.close();
  }, [isOpen]);

  useEffect(() => {
    if (!isOpen) return;

    ignoreSecondTap(dialog.current);
    return () => ignoreSecondTap(null);
  }, [isOpen]);

  const close = useEffectEvent(onClose);
  useEffect(
    () => (isOpen ? closeOnBack({ dialog: dialog.current, close: () => close() }) : undefined),
    [isOpen],
  );

  return (
    <dialog
      ref={dialog}
      aria-labelledby={titleId}
      closedby="any"
      // React hands this event on to the sheets around it.
      onClose={({ target }) => target === dialog.current && onClose()}
      className="mx-auto mt-auto max-h-[92dvh] w-full max-w-lg scroll-pb-24 animate-rise overscroll-contain rounded-t-3xl border-line whitespace-normal bg-surface text-left font-normal text-base text-ink backdrop:bg-[#000]/55 sm:mb-auto sm:rounded-3xl sm:border"
    >
      {isOpen && (
        <div className="flex flex-col gap-4 p-5 pb-[max(1.25rem,env(safe-area-inset-bottom))]">
          <div className="flex items-center justify-between gap-3">
            <h2 id={titleId} className="wrap-anywhere line-clamp-3 font-semibold text-lg">
              {title}
            </h2>
            <button
              type="button"
              aria-label="Close"
              onClick={onClose}
              className="-m-2 grid size-11 shrink-0 place-items-center rounded-full text-muted hover:bg-sunken"
            >
              <X aria-hidden className="size-5" />
            </button>
          </div>
          {children}
        </div>
      )}
    </dialog>
  );
}
