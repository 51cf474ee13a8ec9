import { featuredPeople, officeEmail } from '@/demo/company/sample';
import type { Mailbox } from '@/demo/mailbox';
import { isEligible } from '@/demo/wiw/changes/eligibility';
import { ROLE } from '@/demo/wiw/records';
import type { Simulator } from '@/demo/wiw/server';
import type { DemoControls } from '@/lib/demo/controls';
import { MANAGER } from './first-morning';

export function createDemoControls(simulator: Simulator, mailbox: Mailbox): DemoControls {
  const { account } = simulator;
  const people = [...featuredPeople(account), { email: officeEmail(account), about: 'Runs the office' }];

  const findName = (email: string): string => {
    const user = account.users.find((candidate) => candidate.email === email);
    return user ? `${user.first_name} ${user.last_name}` : email;
  };

  return {
    people: [...people.map((person) => ({ ...person, name: findName(person.email) })), MANAGER],
    mail: () => mailbox.mail,

    rivalTakes(shiftId, notBy) {
      const shift = account.shifts.find(({ id, user_id }) => id === shiftId && user_id === 0);
      const rival =
        shift &&
        account.users.findLast(
          (user) => user.id !== notBy && user.role === ROLE.employee && isEligible(account, user, shift),
        );
      if (rival) simulator.office.take(shiftId, rival.id);

      return rival !== undefined;
    },

    isWiwDown: () => simulator.isDown,

    setWiwDown(isDown) {
      simulator.isDown = isDown;
    },
  };
}
