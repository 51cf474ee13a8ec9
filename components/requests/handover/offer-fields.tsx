'use client';

import { type ReactNode, useState } from 'react';
import { Checkbox } from '@/components/ui/choice';
import { Input } from '@/components/ui/field';
import { Notice } from '@/components/ui/notice';
import { matchesSearch } from '@/lib/text/search';
import { countOf } from '@/lib/words';
import { ChipChoice } from '../chip-choice';

export interface Colleague {
  id: number;
  name: string;
}

const AUDIENCES = { everyone: 'Everyone', chosen: 'Chosen colleagues' };
const MOST_WITHOUT_SEARCH = 6;

/** Whom a shift is offered to, of the colleagues who could work it. */
export function OfferFields({ colleagues }: { colleagues: Colleague[] }): ReactNode {
  const [audience, setAudience] = useState<keyof typeof AUDIENCES>('everyone');

  if (colleagues.length === 0)
    return (
      <Notice tone="warning">
        No colleague could work it right now. Any who becomes free will see your offer.
      </Notice>
    );

  return (
    <>
      <ChipChoice
        label="Offer it to"
        name="audience"
        choices={AUDIENCES}
        value={audience}
        onChange={setAudience}
      />
      {audience === 'chosen' ? (
        <ColleagueList colleagues={colleagues} />
      ) : (
        <p className="-mt-2.5 text-muted text-xs">{`${countOf(colleagues.length, 'colleague')} could work it.`}</p>
      )}
    </>
  );
}

function ColleagueList({ colleagues }: { colleagues: Colleague[] }): ReactNode {
  const [search, setSearch] = useState('');
  const [chosen, setChosen] = useState<number[]>([]);

  const isFound = ({ name }: Colleague): boolean => matchesSearch(name, search);

  return (
    <>
      {colleagues.length > MOST_WITHOUT_SEARCH && (
        <Input
          type="search"
          label="Find a colleague"
          value={search}
          onChange={({ target }) => setSearch(target.value)}
          // Enter would send the offer.
          onKeyDown={(event) => event.key === 'Enter' && event.preventDefault()}
        />
      )}

      <fieldset className="min-w-0">
        <legend className="mb-1.5 text-muted text-xs">{`${chosen.length} chosen`}</legend>
        <div className="max-h-39 overflow-y-auto rounded-control border border-line px-3">
          {/* Hidden rather than left out, so that a tick is sent whatever the search. */}
          {colleagues.map((colleague) => (
            <div key={colleague.id} hidden={!isFound(colleague)}>
              <Checkbox
                label={colleague.name}
                name="to"
                value={colleague.id}
                onChange={({ target }) =>
                  setChosen(
                    target.checked ? [...chosen, colleague.id] : chosen.filter((id) => id !== colleague.id),
                  )
                }
              />
            </div>
          ))}
          {!colleagues.some(isFound) && (
            <p className="py-3 text-muted text-sm">Nobody of that name could work it.</p>
          )}
        </div>
      </fieldset>
    </>
  );
}
