import { addUser } from '../../wiw/builders';
import { ROLE, type User } from '../../wiw/records';
import { type Company, daysAgo, findPositionId, LONG_AGO, type Region } from '../company';
import { cycle } from '../random';
import { DEACTIVATED, DOCTORS, HIDDEN, makeEmail, OFFICE_ADMIN, OFFICE_MANAGERS, TRAVELLERS } from './roster';
import { EMERGENCY, GENERAL, SHELTER, SURGERY, URGENT } from './specialties';
import { AREAS } from './towns';

/** A doctor's main specialty comes first. */
const SKILLS = [
  [GENERAL, URGENT, EMERGENCY],
  [GENERAL, SURGERY, SHELTER],
  [EMERGENCY, URGENT, GENERAL],
  [GENERAL, URGENT],
  [SURGERY, GENERAL, SHELTER],
];

export function addOfficeStaff(company: Company): void {
  for (const name of [OFFICE_ADMIN, ...OFFICE_MANAGERS]) {
    addPerson(company, name, cycle(AREAS, 0).areaCode, {
      role: name === OFFICE_ADMIN ? ROLE.admin : ROLE.manager,
      hourly_rate: 34,
      positions: [],
    });
  }
}

export function addDoctors(company: Company, { location, zone, doctors }: Region): void {
  const areaCode = AREAS.find(({ name }) => name === location.name)?.areaCode ?? '';

  for (const [index, entry] of (DOCTORS[location.name] ?? []).entries()) {
    const [name, mailbox] = typeof entry === 'string' ? [entry] : entry;
    const second = company.account.locations.find((other) => other.name === TRAVELLERS[name]);

    const doctor = addPerson(company, name, areaCode, {
      positions: cycle(SKILLS, index).map((specialty) => findPositionId(company, specialty)),
      locations: second ? [location.id, second.id] : [location.id],
      timezone_name: zone,
      hourly_rate: 5 * company.random.between(19, 32),
      is_hidden: HIDDEN.includes(name),
      ...(mailbox && { email: `${mailbox}@example.com` }),
      ...(DEACTIVATED.includes(name) && deactivated(company)),
    });

    if (!doctor.is_hidden) doctors.push(doctor);
  }
}

function addPerson(company: Company, name: string, areaCode: string, fields: Partial<User>): User {
  const [first_name = '', last_name = ''] = name.split(' ');
  const number = String(company.account.users.length).padStart(2, '0');

  return addUser(company.account, {
    ...daysAgo(company, LONG_AGO),
    first_name,
    last_name,
    email: makeEmail(name),
    phone_number: `+1${areaCode}55501${number}`,
    employee_code: `JRV-${number}`,
    ...fields,
  });
}

function deactivated(company: Company): Partial<User> {
  const { updated_at } = daysAgo(company, company.random.between(20, 90));

  return { is_active: false, is_deleted: true, deleted_at: updated_at, updated_at };
}
