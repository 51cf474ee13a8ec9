export interface Specialty {
  name: string;
  color: string;
  /** What the names of its hospitals end in. */
  hospitalKinds: string[];
  /** Local hours of the day. An end before the start is on the next day. */
  hours: [start: number, end: number][];
  worksSundays: boolean;
  notes: string[];
}

export const GENERAL: Specialty = {
  name: 'General Practice',
  color: '4c9a6a',
  hospitalKinds: ['Animal Hospital', 'Veterinary Clinic', 'Pet Hospital', 'Animal Clinic', 'Veterinary Care'],
  hours: [
    [8, 17],
    [8, 18],
    [9, 17],
    [7, 15],
    [8, 13],
  ],
  worksSundays: false,
  notes: [
    'Wellness and sick visits, 30 minutes each. No surgery.',
    'You are the only doctor, with two technicians.',
    'Dentals in the morning, appointments after lunch.',
    'Park behind the building and ring at the staff door.',
    'Dogs and cats, and the odd rabbit.',
  ],
};

export const EMERGENCY: Specialty = {
  name: 'Emergency',
  color: 'd1495b',
  hospitalKinds: ['Animal Emergency', 'Emergency Vets'],
  hours: [
    [7, 19],
    [19, 7],
    [20, 8],
    [12, 22],
  ],
  worksSundays: true,
  notes: [
    'Come 15 minutes early for rounds.',
    'A surgeon is on call. Ultrasound and blood products in house.',
    'Expect 12 to 18 cases, plus inpatients.',
  ],
};

export const URGENT: Specialty = {
  name: 'Urgent Care',
  color: 'e09f3e',
  hospitalKinds: ['Pet Urgent Care', 'Urgent Vet'],
  hours: [
    [10, 20],
    [14, 22],
    [12, 20],
  ],
  worksSundays: true,
  notes: [
    'Walk-ins only. The last is seen an hour before closing.',
    'Stabilize and refer anything overnight.',
  ],
};

export const SURGERY: Specialty = {
  name: 'Surgery',
  color: '5b8def',
  hospitalKinds: ['Veterinary Surgery', 'Spay and Neuter Clinic'],
  hours: [
    [7, 15],
    [8, 16],
  ],
  worksSundays: false,
  notes: ['Routine soft tissue, about eight procedures.', 'Tell the front desk your glove size beforehand.'],
};

export const SHELTER: Specialty = {
  name: 'Shelter Medicine',
  color: '8e6bbf',
  hospitalKinds: ['Animal Shelter', 'Pet Rescue Clinic'],
  hours: [
    [8, 16],
    [9, 15],
  ],
  worksSundays: false,
  notes: ['Intake exams first, then the kennel round.', 'Vaccine clinic in the afternoon.'],
};

export const SPECIALTIES = [GENERAL, EMERGENCY, URGENT, SURGERY, SHELTER];
