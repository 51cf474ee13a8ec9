'use client';

import type { ReactNode } from 'react';
import { Failure, type FailureProps } from '@/components/shell/failure';

export default function ErrorPage(props: FailureProps): ReactNode {
  return <Failure {...props} />;
}
