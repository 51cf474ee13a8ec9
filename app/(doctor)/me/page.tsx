import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { KeptScreen } from '@/components/shell/cache/kept-screen';
import { drawMe } from './cards';
import { readMe } from './read/actions';

export const metadata: Metadata = { title: 'Me' };

export default async function MePage(): Promise<ReactNode> {
  return <KeptScreen name="me" served={await drawMe()} read={readMe} />;
}
