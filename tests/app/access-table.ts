// Who may use each page, route handler and server action. `{name}` stands for one of the records in records.ts, which
// are the doctor's and the manager's own. So the other doctor and the other manager always try somebody else's ids.

export const ROLES = ['stranger', 'otherDoctor', 'otherManager', 'doctor', 'manager', 'admin'] as const;

export type Role = (typeof ROLES)[number];

/** "refused" is a sentence that says no. */
export type Outcome = 'ok' | 'refused' | 'not found' | 'sign in';

export type Rule = Record<Role, Outcome>;

function everyone(outcome: Outcome, except: Partial<Rule> = {}): Rule {
  return { ...(Object.fromEntries(ROLES.map((role) => [role, outcome])) as Rule), ...except };
}

function signedIn(outcome: Outcome, except: Partial<Rule> = {}): Rule {
  return everyone(outcome, { stranger: 'sign in', ...except });
}

const ANYONE = everyone('ok');
const SIGNED_IN = signedIn('ok');
const ADMINS = signedIn('not found', { admin: 'ok' });
const MANAGERS = signedIn('not found', { manager: 'ok', otherManager: 'ok' });
const ITS_MANAGER = { ...MANAGERS, otherManager: 'refused' } as const;
const DOCTORS = signedIn('refused', { doctor: 'ok', otherDoctor: 'ok' });
const ITS_DOCTOR = signedIn('refused', { doctor: 'ok' });

/** The demo's own, and what this company has not configured. */
const NOBODY = everyone('not found');

/** Only an admin gets as far as hearing that there is nothing to do. */
const ADMINS_IN_VAIN = { ...ADMINS, admin: 'refused' } as const;
const MANAGERS_IN_VAIN = signedIn('not found', { manager: 'refused', otherManager: 'refused' });

type Fields = Record<string, string>;

const PUNCH = '"key":"{uuid}","direction":"in","at":{now},"isOffline":false,"position":null,"note":""';

/** A method and a path, and a JSON body if it takes one. */
export const ADDRESSES: [request: string, rule: Rule, body?: string][] = [
  ['GET /', SIGNED_IN],
  ['GET /signin', ANYONE],
  ['GET /signin/confirm', ANYONE],
  ['GET /unsubscribe', ANYONE],
  ['GET /icons/{icon}', ANYONE],
  ['GET /manifest.webmanifest', ANYONE],
  ['GET /demo/mail', NOBODY],

  ['GET /shifts', SIGNED_IN],
  ['GET /shifts/{openShift}', signedIn('not found', { doctor: 'ok', otherDoctor: 'ok' })],
  ['GET /shifts/{heldShift}', signedIn('not found', { doctor: 'ok' })],
  ['GET /shifts/{draft}', signedIn('not found')],
  ['GET /shifts/{heldShift}/swap', signedIn('not found', { doctor: 'ok' })],
  ['GET /requests', SIGNED_IN],
  ['GET /schedule', SIGNED_IN],
  ['GET /schedule/calendar', SIGNED_IN],
  ['GET /schedule/timesheet', SIGNED_IN],
  ['GET /clock', SIGNED_IN],
  ['GET /me', SIGNED_IN],
  ['GET /notices', SIGNED_IN],
  ['GET /hospital', MANAGERS],
  ['GET /hospital/profile', MANAGERS],
  ['GET /hospital/import', MANAGERS],
  ['GET /hospital/import/template', MANAGERS],
  ['GET /calendar/{feed}', ANYONE],

  ['GET /admin', ADMINS],
  ['GET /admin/audit', ADMINS],
  ['GET /admin/hospitals', ADMINS],
  ['GET /admin/hospitals/{hospital}', ADMINS],
  ['GET /admin/import', ADMINS],
  ['GET /admin/import/template?kind=shifts', ADMINS],
  ['GET /admin/people', ADMINS],
  ['GET /admin/people/{doctor}', ADMINS],
  ['GET /admin/requests', ADMINS],
  ['GET /admin/rollout', ADMINS],
  ['GET /admin/settings', ADMINS],
  ['GET /admin/shifts', ADMINS],
  ['GET /admin/shifts/{heldShift}', ADMINS],
  ['GET /admin/shifts?view=doctors', ADMINS],
  [
    'GET /admin/shifts/grid/verdicts?shift={heldShift}&view=doctors&from={freeDay}&rows=open,{doctor}',
    ADMINS,
  ],
  ['GET /admin/shifts/report', ADMINS],
  ['GET /admin/sync', ADMINS],
  ['GET /admin/timesheets', ADMINS],
  ['GET /admin/timesheets/{entry}', ADMINS],
  ['GET /admin/timesheets/payroll', ADMINS],
  ['GET /admin/transition', ADMINS],

  ['GET /api/audit', ADMINS],
  ['GET /api/clock', SIGNED_IN],
  ['GET /api/directory?kind=people', ADMINS],
  ['GET /api/health', ANYONE],
  ['GET /api/requests/booked?first=2030-01-07', SIGNED_IN],
  ['GET /api/requests/stream', SIGNED_IN],
  ['GET /api/requests/stream?all=1', ADMINS],
  ['GET /api/schedule', SIGNED_IN],
  ['GET /api/shifts', SIGNED_IN],
  ['GET /api/shifts/days', SIGNED_IN],
  ['GET /api/shifts/ticked?shifts={offer}.{offerTerms}', SIGNED_IN],
  ['GET /api/month?month=2027-03', SIGNED_IN],
  ['GET /api/shifts/stream', SIGNED_IN],
  ['GET /api/staffing?shift={heldShift}', ADMINS],
  ['GET /api/today/stream', ADMINS],
  // They take a file and not JSON. import.test.ts sends them one.
  ['POST /api/import', ADMINS_IN_VAIN, '{}'],
  ['POST /api/hospital/import', MANAGERS_IN_VAIN, '{}'],
  ['POST /api/punches', ITS_DOCTOR, `{${PUNCH},"personId":{doctor},"shiftId":{runningShift}}`],
  ['POST /api/punches', signedIn('refused'), `{${PUNCH},"personId":{otherDoctor},"shiftId":{heldShift}}`],
  ['GET /api/unsubscribe', ANYONE],
  ['POST /api/unsubscribe?token=forged', everyone('not found'), '{}'],
  ['POST /api/web-push', signedIn('refused'), '{}'],
  ['PUT /api/web-push', signedIn('refused'), '{}'],
  ['DELETE /api/web-push', SIGNED_IN],
  ['GET /api/inngest', NOBODY],
  ['POST /api/inngest', NOBODY],
  ['PUT /api/inngest', NOBODY],
  ['POST /api/webhooks/wheniwork', everyone('sign in'), '{"events":[]}'],
];

const PLAN = { hospital_id: '{hospital}', day: '{freeDay}', from: '08:00', to: '18:00' };
const EDIT = {
  ...PLAN,
  shift: '{draftItem}',
  seen: 'hospital_id={hospital}&day={freeDay}&from=08:00&to=18:00',
};
const TIMES = { start: '{pastDay}T08:00', end: '{pastDay}T09:00', reason: 'As agreed' };
const POLICY = {
  clock_in_early_minutes: '45',
  radius_feet: '1000',
  release_notice_hours: '1',
  reminder_hours: '12',
};

/** The folder of an `actions.ts` and one of its exports, and the form to send. A list is of its arguments. */
export const ACTIONS: [action: string, rule: Rule, sent?: Fields | (Fields | string)[]][] = [
  ['signin signInStep', everyone('refused'), ['', { email: 'admin@example.com', code: '000000' }]],
  ['signin signInWithLink', everyone('sign in'), { token: 'spent' }],
  ['unsubscribe confirmUnsubscribe', everyone('refused'), { token: 'forged' }],
  ['notices markRead', SIGNED_IN, ['1']],
  ['demo signInAsSample', NOBODY, { email: 'admin@example.com' }],
  ['demo rivalTakes', NOBODY],
  ['demo setWiwDown', NOBODY, { down: 'yes' }],

  ['actions.ts readPageAgain', SIGNED_IN, []],
  ['actions.ts readShiftPage', SIGNED_IN, ['{openShift}']],
  ['me/read readMe', SIGNED_IN, []],
  ['me saveHome', SIGNED_IN, { latitude: '35.8', longitude: '-78.6' }],
  ['me/hospitals mark', DOCTORS, { hospital: '{otherHospital}', mark: ' Starred ' }],
  ['me/notices saveChannel', SIGNED_IN, { channel: ' Mail ', kind: 'approved', on: 'on' }],
  ['me/notices saveChannel', signedIn('refused'), { channel: 'mail', kind: 'late-take' }],
  ['me/notices saveQuietHours', SIGNED_IN],
  [
    'me/notices saveQuietHours',
    signedIn('refused'),
    { quiet: 'on', from: '22:00', until: '7 am', zone: 'Mars' },
  ],
  [
    'me/notices saveQuietHours',
    signedIn('refused'),
    { quiet: 'on', from: '7:00', until: '7 am', zone: 'UTC' },
  ],
  ['me/notices sendTest', signedIn('refused')],
  ['me signOut', everyone('sign in')],
  ['me signOutOne', SIGNED_IN, { session: '999999' }],
  ['me signOutAll', SIGNED_IN],
  ['me/searches saveOwnSearch', DOCTORS, ['days=sat']],
  ['me/searches removeOwnSearch', SIGNED_IN, { search: '999999' }],
  ['me/address sendCode', ADMINS_IN_VAIN, { email: 'other@example.com' }],
  ['me/address confirm', ADMINS_IN_VAIN, { email: 'other@example.com', code: '000000' }],
  ['schedule/calendar resetAddress', SIGNED_IN],
  ['schedule/timesheet askForCorrection', ITS_DOCTOR, { entry: '{entry}', reason: 'I left later' }],
  ['schedule/timesheet askForCorrection', ITS_DOCTOR, { shift: '{pastShift}', reason: 'I was there' }],
  ['schedule/timesheet askForCorrection', ITS_DOCTOR, { ...TIMES, entry: '{entry}', break: '15' }],
  ['schedule/timesheet withdraw', ITS_DOCTOR, { correction: '{correction}' }],
  ['clock finish', ITS_DOCTOR, { entry: '{forgottenEntry}', end: '{pastDay}T18:00' }],
  ['shifts/[id] take', ITS_DOCTOR, { shift: '{offer}', terms: '{offerTerms}' }],
  // Each shift has a result of its own, and nobody may take a draft.
  ['shifts takeTicked', SIGNED_IN, ['{draft}.terms']],
  ['shifts checkTicked', SIGNED_IN, ['{heldShift}.terms']],
  ['shifts/[id] checkTake', signedIn('refused'), ['{heldShift}']],
  ['shifts/[id] giveBack', ITS_DOCTOR, { shift: '{heldShift}' }],
  ['shifts/[id] bid', ITS_DOCTOR, { shift: '{shiftToBidOn}', terms: '{ownTerms}' }],
  ['shifts/[id] offer', ITS_DOCTOR, { shift: '{shiftToGive}', terms: '{ownTerms}' }],
  [
    'shifts/[id]/swap propose',
    ITS_DOCTOR,
    { shift: '{shiftToGive}', wanted: '{shiftToGet}', terms: '{ownTerms}' },
  ],
  ['requests accept', ITS_DOCTOR, { request: '{offerToDoctor}', terms: '{ownTerms}' }],
  ['requests turnDown', ITS_DOCTOR, { request: '{offerToDoctor}' }],
  ['requests withdraw', ITS_DOCTOR, { request: '{ownRequest}' }],
  ['requests saveTimeOff', DOCTORS, { first: '{freeDay}', from: '9:00', until: '12:00', type: ' sick ' }],
  ['requests saveTimeOff', ITS_DOCTOR, { request: '{ownRequest}', first: '{freeDay}' }],
  ['requests callOffTimeOff', SIGNED_IN, { period: '999999' }],
  ['requests saveAvailability', DOCTORS, { kind: 'Preferred', weekday: '6' }],
  ['requests deleteAvailability', SIGNED_IN, { entry: '999999' }],

  ['hospital request', ITS_MANAGER, PLAN],
  ['hospital edit', ITS_MANAGER, { ...EDIT, notes: 'Bring boots' }],
  ['hospital saveProfile', ITS_MANAGER, { hospital: '{hospital}', parking: 'Behind the building' }],
  ['hospital cancel', ITS_MANAGER, { shift: '{draftItem}' }],
  ['hospital/import undo', MANAGERS_IN_VAIN, { import: '999999' }],

  ['admin/import undo', ADMINS_IN_VAIN, { import: '999999' }],
  ['admin/shifts create', ADMINS, PLAN],
  ['admin/shifts edit', ADMINS, { ...EDIT, notes: 'Bring boots' }],
  ['admin/shifts command', ADMINS, { command: 'publish', shift: '{draftItem}' }],
  [
    'admin/shifts/grid drop',
    ADMINS,
    { shift: '{draftItem}', view: 'doctors', row: 'open', day: '{freeDay}' },
  ],
  ['admin/shifts/grid copy', ADMINS_IN_VAIN, { view: 'doctors', from: '{freeDay}', to: '{freeDay}' }],
  ['admin/shifts/grid publish', ADMINS, { view: 'doctors', from: '2001-01-01' }],
  ['admin/staffing assign', ADMINS, { shift: '{draftItem}', doctor: '{doctor}' }],
  ['admin/staffing cover', ADMINS, { shift: '{heldItem}', reason: 'Sick', ask: 'all' }],
  ['admin/timesheets add', ADMINS, { ...TIMES, shift: '{pastShift}', doctor: '{doctor}' }],
  ['admin/timesheets adjust', ADMINS, { ...TIMES, entry: '{entryItem}' }],
  ['admin/timesheets approve', ADMINS, { entry: '{entryItem}' }],
  ['admin/timesheets approveAll', ADMINS_IN_VAIN, { from: '2020-01-06', to: '2020-01-12', stamp: '' }],
  ['admin/timesheets remove', ADMINS, { entry: '{entryItem}', reason: 'Made twice' }],
  ['admin/timesheets answer', ADMINS, { correction: '{correction}', reason: 'It is right' }],
  ['admin/timesheets accept', ADMINS, { correction: '{proposal}', seen: '' }],
  ['admin/timesheets close', ADMINS, { first: '2020-01-06', last: '2020-01-12' }],
  ['admin/timesheets reopen', ADMINS, { first: '2019-01-07', closing: '{closing}', reason: 'Too soon' }],
  ['admin/people save', ADMINS, { name: 'Nell New', is_active: 'on', is_admin: 'on' }],
  [
    'admin/people savePayroll',
    ADMINS,
    { person: '{doctor}', employee_code: 'A-17', is_overtime_exempt: 'on' },
  ],
  ['admin/people signOut', ADMINS, { person: '{doctor}' }],
  ['admin/people adoptAddress', ADMINS_IN_VAIN, { person: '{doctor}', email: 'other@example.com' }],
  ['admin/people grantTimeOff', ADMINS, { person: '{doctor}', first: '{freeDay}', last: '{freeDay}' }],
  ['admin/people withdrawTimeOff', ADMINS, { period: '{timeOff}' }],
  [
    'admin/people/credentials save',
    ADMINS,
    {
      person: '{otherDoctor}',
      kind: 'dea',
      state: 'az',
      number: 'BR1',
      valid_from: '{pastDay}',
      valid_through: '{freeDay}',
    },
  ],
  ['admin/people/credentials remove', ADMINS, { credential: '{credential}' }],
  ['admin/people/exclusions keepAway', ADMINS, { person: '{doctor}', hospital: '{otherHospital}' }],
  ['admin/people/exclusions letBack', ADMINS, { person: '{doctor}', hospital: '{otherHospital}' }],
  ['admin/requests decide', ADMINS, { verdict: 'approve', request: '{inboxItem}' }],
  ['admin/hospitals save', ADMINS, { hospital: '{hospital}', radius_feet: '820', zone: 'America/Phoenix' }],
  ['admin/hospitals save', ADMINS, { hospital: '{hospital}', radius: '250', zone: 'America/Phoenix' }],
  ['admin/hospitals saveProfile', ADMINS, { hospital: '{hospital}', species: 'Cats' }],
  ['admin/rollout saveStage', ADMINS, { feature: 'emails', stage: 'off' }],
  ['admin/rollout openAll', ADMINS],
  ['admin/rollout saveException', ADMINS, { feature: 'emails', person: '{doctor}', rule: 'out' }],
  ['admin/settings save', ADMINS, POLICY],
  ['admin/settings saveLicenses', ADMINS],
  ['admin/settings saveRequests', ADMINS, { approves_handovers: 'on', time_off_types: 'Vacation' }],
  ['admin/settings savePay', ADMINS, { week_starts_on: '1', weekly: '40', adp_double_time_code: 'DT' }],
  ['admin/settings saveName', ADMINS, { table: 'regions', name: 'Coast', is_active: 'on' }],
  ['admin/sync/scans scanNow', ADMINS_IN_VAIN, { kind: 'open' }],
  ['admin/sync/scans confirmHold', ADMINS_IN_VAIN, { hold: '1', missing: '1' }],
  ['admin/sync retry', ADMINS, { message: 'all' }],
  ['admin/sync discard', ADMINS, { message: '999999' }],
  ['admin/sync overrule', ADMINS, { message: '999999' }],

  ['admin/transition changeMode', ADMINS, { mode: 'standalone' }],
  ['admin/transition runCheck', ADMINS_IN_VAIN, {}],
  ['admin/transition compareNow', ADMINS_IN_VAIN, {}],
  ['admin/transition repair', ADMINS_IN_VAIN, { differences: '1' }],
];
