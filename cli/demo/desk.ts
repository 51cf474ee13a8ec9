import { featuredPeople, officeEmail } from '@/demo/company/sample';
import type { Mailbox } from '@/demo/mailbox';
import type { Simulator } from '@/demo/wiw/server';
import type { DemoDesk } from '@/lib/demo/desk';

export function createDesk({ account }: Simulator, mailbox: Mailbox): DemoDesk {
  const people = [...featuredPeople(account), { email: officeEmail(account), about: 'Runs the office' }];

  const nameOf = (email: string): string => {
    const user = account.users.find((candidate) => candidate.email === email);
    return user ? `${user.first_name} ${user.last_name}` : email;
  };

  return {
    people: people.map((person) => ({ ...person, name: nameOf(person.email) })),
    mail: () => mailbox.mail,
  };
}
