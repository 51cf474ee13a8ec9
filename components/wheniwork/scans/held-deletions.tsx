import type { ReactNode } from 'react';
import type { FormAction } from '@/components/ui/forms/action-form';
import { Notice } from '@/components/ui/notice';
import { SheetForm } from '@/components/ui/sheets/sheet-form';
import { getEntityLabel } from '@/lib/wheniwork/mirror/catalogue';
import type { Hold } from '@/lib/wheniwork/scans/holds';

export function HeldDeletions({ hold, confirm }: { hold: Hold; confirm: FormAction }): ReactNode {
  const what = `${hold.missing.toLocaleString('en-US')} ${getEntityLabel(hold.table_name)}`;

  if (hold.confirmed_at)
    return <Notice>{`The deletion of ${what} is confirmed. The next scan carries it out.`}</Notice>;

  return (
    <Notice tone="warning">
      <div className="flex flex-wrap items-center justify-between gap-3">
        <p className="min-w-48 flex-1">
          <b className="font-semibold">{`When I Work no longer shows ${what}, out of ${hold.out_of.toLocaleString('en-US')}.`}</b>{' '}
          That is suspiciously many, so nothing was deleted. Check that the API user still has its
          permissions.
        </p>
        <SheetForm
          label="They are really gone"
          size="small"
          title={`Delete ${what}?`}
          submit="Confirm deletions"
          isDangerous
          action={confirm}
          values={{ hold: hold.id, missing: hold.missing }}
        >
          <p>
            A new scan will delete those that are still missing. Shifts become cancelled, and return if they
            reappear.
          </p>
        </SheetForm>
      </div>
    </Notice>
  );
}
