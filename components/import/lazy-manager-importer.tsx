'use client';

import type { ReactNode } from 'react';
import { lazyModule } from '@/components/shell/lazy-module';
import { Notice } from '@/components/ui/notice';
import type { ManagerImporterProps } from './manager-importer';

const useManagerImporter = lazyModule(() => import('./manager-importer'));

export function LazyManagerImporter(props: ManagerImporterProps): ReactNode {
  const { loaded, hasFailed } = useManagerImporter();

  if (loaded) return <loaded.ManagerImporter {...props} />;
  if (hasFailed)
    return <Notice tone="danger">This could not be loaded. Check your connection and reload.</Notice>;

  return <div role="status" aria-label="Loading" className="h-96 animate-pulse rounded-card bg-sunken" />;
}
