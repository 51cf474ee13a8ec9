import { CircleCheck, CircleDashed } from 'lucide-react';
import type { ReactNode } from 'react';

interface Item {
  title: string;
  isMet: boolean;
  detail?: ReactNode;
}

export function Checklist({ items }: { items: Item[] }): ReactNode {
  return (
    <ul className="flex flex-col gap-2.5 text-sm">
      {items.map(({ title, isMet, detail }) => (
        <li key={title} className="flex gap-2.5">
          {isMet ? (
            <CircleCheck aria-label="Done" className="size-5 shrink-0 text-accent" />
          ) : (
            <CircleDashed aria-label="Not yet" className="size-5 shrink-0 text-warning" />
          )}
          <p className="wrap-anywhere min-w-0 font-medium">
            {title}
            {detail && <span className="block font-normal text-muted">{detail}</span>}
          </p>
        </li>
      ))}
    </ul>
  );
}
