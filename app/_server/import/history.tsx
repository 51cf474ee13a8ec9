import type { ReactNode } from 'react';
import { PastImports } from '@/components/import/history/past-imports';
import type { FormAction } from '@/components/ui/forms/action-form';
import { canWriteShifts } from '@/lib/company/mode';
import { listImports } from '@/lib/imports/history';
import type { Person } from '@/lib/people/person';
import { parseId } from '@/lib/requests/ids';
import { withQuery } from '@/lib/requests/with-query';
import { pageSetting } from '../company';
import { locum } from '../locum';

const PAGE_SIZE = 10;

interface Props {
  path: string;
  query: URLSearchParams;
  manager?: Person;
  undo: FormAction;
}

/** A page of past imports, for a page that has checked who is asking. */
export async function ImportHistory({ path, query, manager, undo }: Props): Promise<ReactNode> {
  const beforeId = parseId(query.get('before'));

  const [{ company, mode, today }, found] = await Promise.all([
    pageSetting(),
    listImports(locum().db, manager, PAGE_SIZE + 1, beforeId),
  ]);
  if (found.length === 0 && !beforeId) return null;

  const imports = found.slice(0, PAGE_SIZE);
  const linkTo = (before?: number): string => withQuery(path, { kind: query.get('kind'), before });

  return (
    <PastImports
      imports={imports}
      zone={company.time_zone}
      today={today}
      isOffice={!manager}
      undo={canWriteShifts(mode) ? undo : undefined}
      latest={beforeId ? linkTo() : undefined}
      earlier={found.length > PAGE_SIZE ? linkTo(imports.at(-1)?.id) : undefined}
    />
  );
}
