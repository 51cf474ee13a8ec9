'use client';

import { createContext, type ReactNode, use } from 'react';

/** Lets a layout add help, such as a link, under the sentence of any notice within it. */
export const NoticeHelper = createContext<(sentence: string) => ReactNode>(() => null);

export function NoticeHelp({ sentence }: { sentence: string }): ReactNode {
  return use(NoticeHelper)(sentence);
}
