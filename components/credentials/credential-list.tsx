import type { ReactNode } from 'react';
import { Badge } from '@/components/ui/badge';
import type { Tone } from '@/components/ui/tones';
import { type Credential, credentialWords, validityDayWords } from '@/lib/credentials/credential';
import { judgeCredential, type Standing } from '@/lib/credentials/standing';
import { type Day, daysBetween } from '@/lib/time/days';
import { countOf } from '@/lib/words';

const BADGES: Record<Standing, { tone: Tone; words(daysLeft: number): string }> = {
  coming: { tone: 'info', words: () => 'Not yet valid' },
  valid: { tone: 'good', words: () => 'Valid' },
  expiring: {
    tone: 'warning',
    words: (daysLeft) => (daysLeft === 0 ? 'Expires today' : `Expires in ${countOf(daysLeft, 'day')}`),
  },
  expired: { tone: 'danger', words: () => 'Expired' },
  renewed: { tone: 'neutral', words: () => 'Renewed' },
};

interface Props {
  credentials: Credential[];
  today: Day;
  /** What can be done to each. */
  buttons?(credential: Credential): ReactNode;
}

export function CredentialList({ credentials, today, buttons }: Props): ReactNode {
  return (
    <ul className="flex flex-col divide-y divide-line text-sm empty:hidden">
      {credentials.map((credential) => {
        const { tone, words } = BADGES[judgeCredential(credential, credentials, today)];

        return (
          <li key={credential.id} className="flex flex-col gap-0.5 py-2.5 first:pt-0 last:pb-0">
            <div className="flex flex-wrap items-center justify-between gap-x-2 gap-y-1">
              <span className="font-medium">{credentialWords(credential)}</span>
              <Badge tone={tone}>{words(daysBetween(today, credential.valid_through))}</Badge>
            </div>
            <p className="wrap-anywhere text-muted">{`${credential.number} · ${periodWords(credential)}`}</p>
            {buttons && <div className="-ml-3 flex flex-wrap">{buttons(credential)}</div>}
          </li>
        );
      })}
    </ul>
  );
}

/** "Apr 1, 2025 through Mar 31, 2027" */
export function periodWords({ valid_from, valid_through }: Credential): string {
  return `${validityDayWords(valid_from)} through ${validityDayWords(valid_through)}`;
}
