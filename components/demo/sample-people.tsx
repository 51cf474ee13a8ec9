import { ChevronRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { Card } from '@/components/ui/card';
import { SubmitButton } from '@/components/ui/forms/submit-button';
import type { SamplePerson } from '@/lib/demo/controls';

interface Props {
  people: SamplePerson[];
  next: string;
  signInAs(form: FormData): Promise<void>;
}

export function SamplePeople({ people, next, signInAs }: Props): ReactNode {
  return (
    <Card title="Or look around as a sample person">
      <form action={signInAs} className="flex flex-col gap-2">
        <input type="hidden" name="next" value={next} />
        {people.map(({ email, name, about }) => (
          <SubmitButton key={email} name="email" value={email} variant="secondary" className="py-2 text-left">
            <span className="flex-1">
              {name}
              <span className="block font-normal text-muted text-xs">{about}</span>
            </span>
            <ChevronRight aria-hidden />
          </SubmitButton>
        ))}
      </form>
    </Card>
  );
}
