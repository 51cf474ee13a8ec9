import type { ReactNode } from 'react';
import { TextLink } from '@/components/ui/text-link';
import type { Mention } from '@/lib/wheniwork/transition/go-back';

export function Mentions({ mentions }: { mentions: Mention[] }): ReactNode {
  return (
    <ul className="divide-y divide-line text-sm">
      {mentions.map(({ subject, href, remark }, place) => (
        <li key={place} className="wrap-anywhere py-2">
          {href ? <TextLink href={href}>{subject}</TextLink> : subject}
          <p className="text-muted text-xs">{remark}</p>
        </li>
      ))}
    </ul>
  );
}
