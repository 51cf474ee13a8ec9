import type { ReactNode } from 'react';
import { pageSetting } from '@/app/_server/company';
import { locum } from '@/app/_server/locum';
import { SearchesCard } from '@/components/saved-searches/searches-card';
import type { Person } from '@/lib/people/person';
import { describeSearches } from '@/lib/saved-searches/describe';
import { removeOwnSearch } from './actions';

export async function OwnSearches({ doctor }: { doctor: Person }): Promise<ReactNode> {
  const searches = await describeSearches(locum().db, doctor, (await pageSetting()).today);

  return <SearchesCard searches={searches} remove={removeOwnSearch} />;
}
