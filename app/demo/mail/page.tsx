import { Inbox } from 'lucide-react';
import type { Metadata } from 'next';
import { notFound } from 'next/navigation';
import type { ReactNode } from 'react';
import { SentLetter } from '@/components/demo/sent-letter';
import { EmptyState } from '@/components/ui/empty-state';
import { PageHeader } from '@/components/ui/page-header';
import { findDemoControls } from '@/lib/demo/controls';
import { agoWords } from '@/lib/time/words';

export const metadata: Metadata = { title: 'Sent mail' };

export default function MailPage(): ReactNode {
  const mail = findDemoControls()?.mail() ?? notFound();

  return (
    <>
      <PageHeader
        title="Sent mail"
        subtitle="The demo's mail server keeps what it gets, and passes nothing on."
      />
      {mail.map((letter) => (
        <SentLetter key={letter.id} letter={letter} age={agoWords(letter.sentAt, new Date())} />
      ))}
      {mail.length === 0 && (
        <EmptyState icon={Inbox} title="No mail yet">
          <p>Ask for a sign-in link as one of the sample people, and it will show here.</p>
        </EmptyState>
      )}
    </>
  );
}
