import type { ReactNode } from 'react';
import { Card } from '@/components/ui/card';
import type { SentMail } from '@/lib/demo/controls';

const ADDRESS = /(http:\/\/localhost\S+)/;

export function SentLetter({ letter, age }: { letter: SentMail; age: string }): ReactNode {
  // The split leaves the addresses at the odd places.
  const pieces = letter.text.trim().split(ADDRESS);

  return (
    <Card title={letter.subject} aside={<p className="text-muted text-xs">{`To ${letter.to}, ${age}`}</p>}>
      <p className="wrap-anywhere whitespace-pre-line text-sm">
        {pieces.map((piece, index) =>
          index % 2 === 0 ? (
            piece
          ) : (
            <a key={piece} href={piece} className="text-accent underline">
              {piece}
            </a>
          ),
        )}
      </p>
    </Card>
  );
}
