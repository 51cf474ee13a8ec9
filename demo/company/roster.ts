/** Invented people, ten to an area. The first of each ten is given the fullest calendar. */
export const DOCTORS: Record<string, string[]> = {
  Raleigh: [
    'Maya Ellison',
    'Tobias Okonkwo',
    'Priya Raghunath',
    'Colin Ashby',
    'Inés Barrera',
    'Wendell Pruitt',
    'Hana Morikawa',
    "Declan O'Rourke",
    'Simone Faircloth',
    'Arthur Lindqvist',
  ],
  Charlotte: [
    'Nadia Haddad',
    'Grant Whitlock',
    'Yolanda Mercer',
    'Minh Truong',
    'Becca Stroud',
    'Omar Siddiqui',
    'Lucia Ferraro',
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
    'Zoë Papadakis',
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

export function emailOf(name: string): string {
  const plain = name
    .normalize('NFD')
    .replace(/[^A-Za-z -]/g, '')
    .toLowerCase();

  return `${plain.replace(' ', '.')}@example.com`;
}
