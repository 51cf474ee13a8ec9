/** A name, or a name and a mailbox that does not repeat it. */
type Entry = string | [name: string, mailbox: string];

/** Invented people, ten to an area. The first of each ten is given the fullest calendar. */
export const DOCTORS: Record<string, Entry[]> = {
  Raleigh: [
    'Maya Ellison',
    'Tobias Okonkwo',
    'Priya Raghunath',
    ['Sarah Kim', 'sk.relief'],
    ['José Muñoz', 'drjm'],
    'Wendell Pruitt',
    ['Sarah Kim', 'catdoc'],
    ["Declan O'Rourke", 'dec.dvm'],
    ['Erin O’Neil', 'nightvet'],
    'Arthur Lindqvist',
  ],
  Charlotte: [
    'Nadia Haddad',
    'Grant Whitlock',
    'Yolanda Mercer',
    'Minh Truong',
    'Becca Stroud',
    'Omar Siddiqui',
    ['Lucia D’Angelo', 'lda'],
    'Perry Caldwell',
    'Adaeze Nwosu',
    'Russell Tate',
  ],
  Atlanta: [
    'Camille Broussard',
    'Isaiah Redding',
    'Soo-jin Baek',
    'Warren Gaines',
    'Leila Farahani',
    'Marcus Tolliver',
    'Gwen Abernathy',
    'Rafael Quintero',
    'Tessa Kowalczyk',
    'Neil Chaudhry',
  ],
  Nashville: [
    'Daniel Osei',
    'June Hollis',
    'Emmett Sayre',
    'Rosa Villanueva',
    'Anders Bergman',
    'Keisha Lyle',
    'Farid Karimi',
    'Molly Crenshaw',
    'Victor Petrenko',
    'Annika Rao',
  ],
  Austin: [
    'Marisol Treviño',
    'Wade Hutchins',
    'Linh Dao',
    'Caleb Novak',
    ['Zoë Papadakis', 'zp.vet'],
    'Andre Baptiste',
    'Shreya Kulkarni',
    'Boyd Latimer',
    'Elena Sandoval',
    'Micah Feldstein',
  ],
  Denver: [
    'Sofia Marchetti',
    'Owen Thackeray',
    'Naomi Begaye',
    'Lars Halvorsen',
    'Imani Garrick',
    'Mateo Archuleta',
    'Bridget Kearney-Wu',
    'Kenji Oda',
    'Paige Dunleavy',
    'Samir Mansour',
  ],
};

export const OFFICE_ADMIN = 'Renee Calloway';
export const OFFICE_MANAGERS = ['Theo Brandvold', 'Alma Espinoza'];

export const FEATURED = ['Maya Ellison', 'Daniel Osei', 'Sofia Marchetti'];
export const DEACTIVATED = ['Arthur Lindqvist', 'Russell Tate', 'Neil Chaudhry', 'Micah Feldstein'];
export const HIDDEN = ['Annika Rao', 'Samir Mansour'];

/** Doctors who also work in a second area. */
export const TRAVELLERS: Record<string, string> = {
  'Wendell Pruitt': 'Charlotte',
  'Perry Caldwell': 'Raleigh',
  'Warren Gaines': 'Nashville',
};

export function makeEmail(name: string): string {
  const plain = name
    .normalize('NFD')
    .replace(/[^A-Za-z -]/g, '')
    .toLowerCase();

  return `${plain.replace(' ', '.')}@example.com`;
}
