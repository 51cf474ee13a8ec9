'use client';

import { useRouter } from 'next/navigation';
import { type ReactNode, useEffect, useRef, useState } from 'react';
import { CONTROL } from '@/components/ui/field';
import { useSettled } from '@/components/ui/use-settled';
import { withQuery } from '@/lib/requests/with-query';

/** Narrows Today as it is typed, for finding the shift of whoever is on the phone. */
export function DaySearch({ search }: { search: string }): ReactNode {
  const router = useRouter();
  const [typed, setTyped] = useState(search);
  const settled = useSettled(typed.trim());
  const asked = useRef(search);

  useEffect(() => {
    if (settled === asked.current) return;

    asked.current = settled;
    router.replace(withQuery('/admin', { q: settled || undefined }), { scroll: false });
  }, [router, settled]);

  // A link, or the Back button, has changed the address.
  useEffect(() => {
    if (search === asked.current) return;

    asked.current = search;
    setTyped(search);
  }, [search]);

  return (
    <search className="w-[calc(100vw-2rem)] sm:w-72">
      <input
        type="search"
        aria-label="Find a doctor or hospital"
        placeholder="Who is calling? Name or phone"
        maxLength={200}
        value={typed}
        onChange={({ target }) => setTyped(target.value)}
        className={CONTROL}
      />
    </search>
  );
}
