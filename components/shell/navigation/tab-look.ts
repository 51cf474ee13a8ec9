// On a phone, the doctors' tabs and the office's look alike.

export const TAB_BAR = 'fixed inset-x-0 bottom-0 z-20 h-tab-bar border-line border-t bg-surface';

export const TAB =
  'group flex h-full flex-1 flex-col items-center justify-center gap-0.5 font-medium text-fitted text-muted hover:text-ink aria-[current]:text-accent';

export const TAB_ICON = 'relative rounded-full px-4 py-1 group-aria-[current]:bg-accent-soft';
