import { FileUp } from 'lucide-react';
import type { ReactNode } from 'react';
import { ButtonLink, type Look } from '@/components/ui/button';
import type { KindName } from '@/lib/imports/preview';
import { withQuery } from '@/lib/requests/with-query';
import type { Status } from '@/lib/shifts/status-words';

export function importPath(kind: KindName): string {
  return `/admin/import?kind=${kind}`;
}

/** All the shifts that an import made or changed, whatever their dates. */
export function importedShiftsPath(importId?: number, status?: Status): string {
  return withQuery('/admin/shifts', importId ? { import: importId, status, from: '' } : {});
}

/** Leads from a list to the importing of its kind. */
export function ImportLink({
  kind,
  children,
  ...look
}: Look & { kind: KindName; children?: string }): ReactNode {
  return (
    <ButtonLink href={importPath(kind)} prefetch={false} variant="secondary" size="small" {...look}>
      <FileUp aria-hidden />
      {children ?? 'Import'}
    </ButtonLink>
  );
}
