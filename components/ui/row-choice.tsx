'use client';

import type { ComponentProps, ReactNode } from 'react';

// Ticks in a table's rows, which belong to a form that lies outside the table.

const BOX = 'grid size-6 cursor-pointer place-items-center pointer-coarse:size-11';

export function RowChoice({ label, ...props }: { label: string } & ComponentProps<'input'>): ReactNode {
  return (
    <label className={BOX}>
      <input type="checkbox" className="size-4" {...props} />
      <span className="sr-only">{label}</span>
    </label>
  );
}

/** Give it a key that changes with the rows, so that it loses its tick when they do. */
export function AllRowsChoice({ form }: { form: string }): ReactNode {
  function tickAll({ currentTarget }: { currentTarget: HTMLInputElement }): void {
    for (const box of currentTarget.form?.elements ?? []) {
      if (box instanceof HTMLInputElement && box.type === 'checkbox') box.checked = currentTarget.checked;
    }
  }

  return <RowChoice label="All rows" form={form} onChange={tickAll} />;
}
