import { expect, test } from 'vitest';
import { applyImport } from '@/lib/imports/apply-import';
import { previewImport } from '@/lib/imports/preview-import';
import { bookDoctor } from '@/lib/shifts/book-doctor';
import { cancelShift } from '@/lib/shifts/cancel';
import { editShift } from '@/lib/shifts/edit';
import { publishShift } from '@/lib/shifts/publish';
import { problemsOf } from '@/tests/support/imports';
import { accepted, outcomeOf } from '@/tests/support/office';
import { auditsOf, insertShift } from '@/tests/support/records';
import { aPractice, HEADINGS, listLive } from './practice';

const FILE = [
  HEADINGS,
  'Piñon Creek,Emergency,2027-03-13,19:00,07:00,0,ann@example.com,1,The clocks change',
  "St. Mary's,Emergency,2027-03-15,08:00,18:00,30,,3,",
  "St. Mary's,Emergency,2027-03-16,08:00,18:00,30,Dr. Ben Okafor,2,",
];

test('a preview says what each row means, and saves nothing', async () => {
  const { db, preview } = await aPractice();
  const { rows, counts } = await preview('shifts', FILE);

  expect(counts).toEqual({ new: 3, changed: 0, unchanged: 0, wrong: 0 });
  expect(rows[0]).toMatchObject({
    number: 2,
    words: 'Sat, Mar 13, 7 pm to 7 am MDT, 11 h',
    details: ['Piñon Creek', 'Emergency', 'West', 'Ann Reyes', '"The clocks change"'],
    warnings: ['The clocks go forward 1 h during this shift.'],
  });
  expect(await listLive(db)).toEqual([]);
  expect(await auditsOf(db, 'imports')).toEqual([]);
});

test("shifts arrive as drafts, on their hospital's clock, in one act of that person's", async () => {
  const { db, bring, admin, ann, ben } = await aPractice();
  await bring('shifts', FILE);

  const shifts = await listLive(db);
  expect(
    shifts.map((shift) => [shift.starts_at.toISOString(), shift.doctor_id, shift.places, shift.status]),
  ).toEqual([
    ['2027-03-14T02:00:00.000Z', ann.id, 1, 'new'],
    ['2027-03-15T12:00:00.000Z', null, 3, 'new'],
    ['2027-03-16T12:00:00.000Z', ben.id, 1, 'new'],
    ['2027-03-16T12:00:00.000Z', null, 1, 'new'],
  ]);
  expect(shifts[0]).toMatchObject({ ends_at: new Date('2027-03-14T13:00Z'), is_preapproved: true });

  const audits = [
    ...(await auditsOf(db, 'shifts')),
    ...(await auditsOf(db, 'shift_activity')),
    ...(await auditsOf(db, 'imports')),
  ];
  expect(audits).toHaveLength(9);
  expect(new Set(audits.map((audit) => `${audit.actor_id} ${audit.request_id}`))).toEqual(
    new Set([`${admin.id} ${audits[0]?.request_id}`]),
  );
});

test('two presses at once add each shift once', async () => {
  const { db, importer, order, preview } = await aPractice();
  const { stamp } = await preview('shifts', FILE);

  const results = await Promise.all(
    [1, 2].map(() => applyImport(importer(), order('shifts', FILE), { stamp })),
  );

  expect(results.map((result) => accepted(result).counts.new).sort()).toEqual([0, 3]);
  expect(await listLive(db)).toHaveLength(4);
});

test('the file adds nothing again, after its shifts were moved, split, reassigned and cancelled', async () => {
  const { db, act, bring, ann, ben } = await aPractice();
  await bring('shifts', FILE);
  const [night, three, bens, spare] = await listLive(db);

  await act(async (tx, acting) => {
    accepted(await editShift(tx, acting, night!, { starts_at: new Date('2027-03-14T03:00Z') }));
    accepted(await publishShift(tx, acting, three!));
    accepted(await bookDoctor(tx, acting, three!, ben.id));
    accepted(await bookDoctor(tx, acting, bens!, ann.id));
    accepted(await cancelShift(tx, acting, spare!, 'Not needed'));
  });
  const before = await listLive(db);

  const again = await bring('shifts', FILE);

  expect(again.counts).toEqual({ new: 0, changed: 0, unchanged: 3, wrong: 0 });
  expect(
    again.rows.map(({ warnings }) =>
      warnings.some((warning) => warning.startsWith('It was imported before')),
    ),
  ).toEqual([true, false, true]);
  expect(await listLive(db)).toEqual(before);
});

test('openings are counted: two rows are two, and a larger number adds the difference', async () => {
  const { db, bring } = await aPractice();
  const row = (places: number) => `Piñon Creek,,3/20/27,9a,5p,,,${places},`;

  const first = await bring('shifts', [HEADINGS, row(1), row(1)]);
  const second = await bring('shifts', [HEADINGS, row(5)]);

  expect(first.rows[1]?.warnings).toEqual(['It has the hospital, position and hours of row 2. Both count.']);
  expect(second.rows[0]?.warnings).toEqual(['Locum has 2 of its 5 openings, so it adds 3 openings.']);
  expect((await listLive(db)).map(({ places }) => places)).toEqual([1, 1, 3]);
});

test('a doctor typed into a row that was imported open is asked about, and not added beside it', async () => {
  const { bring, preview } = await aPractice();
  const row = (doctor: string) => `Piñon Creek,,3/20/27,9a,5p,,${doctor},,`;
  await bring('shifts', [HEADINGS, row('')]);

  const filled = await preview('shifts', [HEADINGS, row('Ann Reyes')]);
  const both = await preview('shifts', [HEADINGS, row('Ann Reyes'), row('')]);

  expect(problemsOf(filled.rows[0]!)[0]).toContain('Column G (Doctor): There is already an open shift');
  expect(both.rows.map(({ outcome }) => outcome)).toEqual(['new', 'unchanged']);
});

test('a problem names its cell and the nearest name, and nothing is saved unless wrong rows are left out', async () => {
  const { db, importer, order, preview, bring } = await aPractice();
  const file = [
    'March needs',
    '',
    HEADINGS,
    'Pinon Creak,,3/20/27,9a,5p,,Ann Reyez,,',
    'Piñon Creek,,3/14/27,2:30 am,9 am,,,,',
    'Piñon Creek,,3/21/27,9a,10a,60,,0,',
    ',,3/22/27,9a,5p,,,,',
    'Piñon Creek,Surgery,3/23/27,8:00,5:00,,,,',
    'pinon creek,Dentistry,3/24/27,9,5,,,,',
  ];

  const { rows, stamp, additions } = await preview('shifts', file);

  expect(rows.map((row) => [row.number, ...problemsOf(row)])).toEqual([
    [
      4,
      'Column A (Hospital): "Pinon Creak" is not a hospital that Locum knows. Did you mean "Piñon Creek"?',
      expect.stringMatching(/^Column G .*Did you mean "Ann Reyes"\?$/),
    ],
    [5, 'Column D (Start): There is no 2:30 am on Sun, Mar 14, 2027: the clocks skip that hour.'],
    [
      6,
      'Column F (Break minutes): The break must be shorter than the shift.',
      'Column H (Places): "0" is not a number of openings from 1 to 100.',
    ],
    [7, 'Column A (Hospital): It names no hospital.'],
    [8, expect.stringMatching(/^Column E \(End\): "5:00"/)],
    [9],
  ]);
  expect(additions.positions).toEqual(['Dentistry']);

  expect(outcomeOf(await applyImport(importer(), order('shifts', file), { stamp }))).toBe('wrong_rows');
  expect(await listLive(db)).toEqual([]);

  await bring('shifts', file, { leavesOutWrong: true });
  const positions = await db.selectFrom('positions').selectAll().orderBy('id').execute();

  expect(positions.map(({ name }) => name)).toEqual(['Emergency', 'Dentistry']);
  expect(await listLive(db)).toMatchObject([
    { position_id: positions[1]?.id, ends_at: new Date('2027-03-24T23:00Z') },
  ]);
  expect((await preview('shifts', file)).counts).toMatchObject({ new: 0, unchanged: 1 });
});

test('a mended row is added beside its twin from the same file, once', async () => {
  const { db, importer, order, bring } = await aPractice();
  const file = [HEADINGS, 'Piñon Creek,,3/20/27,9a,5p,,,,', 'Pinon Creak,,3/20/27,9a,5p,,,,'];

  const { wrongRows = '' } = accepted(await previewImport(importer(), order('shifts', file)));
  await bring('shifts', file, { leavesOutWrong: true });

  const mended = wrongRows.replace('Creak', 'Creek');
  await bring('shifts', mended);
  await bring('shifts', mended);
  await bring('shifts', file.join('\n').replace('Creak', 'Creek'));

  expect(await listLive(db)).toHaveLength(2);
});

test("the booking rules bar and warn, also between a file's own rows", async () => {
  const { db, preview, ann, pinon } = await aPractice();
  await insertShift(db, {
    doctor_id: ann.id,
    hospital_id: pinon.id,
    starts_at: new Date('2027-03-20T15:00Z'),
  });

  const { rows } = await preview('shifts', [
    HEADINGS,
    "St. Mary's,,3/20/27,1p,9p,,Ann Reyes,,",
    'Piñon Creek,Surgery,3/22/27,9a,5p,,Ann Reyes,,',
    'Piñon Creek,,3/22/27,8p,8a,,Ben Okafor,,',
    'Piñon Creek,,3/23/27,9a,5p,,Ben Okafor,,',
    'Piñon Creek,,3/23/27,1p,6p,,Ben Okafor,,',
    'Piñon Creek,,3/23/27,1p,6p,,Ben Okafor,,',
    'Piñon Creek,,2/1/27,6a,11p,,,,',
  ]);

  expect(rows.map((row) => [...problemsOf(row), ...row.warnings].join(' '))).toEqual([
    expect.stringContaining("Column G (Doctor): Clashes with Ann Reyes's shift at Piñon Creek"),
    "Column G (Doctor): Ann Reyes does not hold this shift's position.",
    '',
    expect.stringContaining('Too little rest'),
    expect.stringContaining("Overlaps Ben Okafor's draft in row 5."),
    'Column G (Doctor): The same doctor has this shift in row 6.',
    'It is in the past. At 17 h, it is unusually long.',
  ]);
});

test('what changes between the preview and the yes is asked about again', async () => {
  const { db, importer, order, preview, pinon } = await aPractice();
  const { stamp } = await preview('shifts', FILE);

  await db
    .updateTable('hospitals')
    .set({ time_zone: 'America/Phoenix' })
    .where('id', '=', pinon.id)
    .execute();

  expect(outcomeOf(await applyImport(importer(), order('shifts', FILE), { stamp }))).toBe('stale');
  expect(await listLive(db)).toEqual([]);
});

test.each([
  ['Date,Time', '"Saturday, March 20, 2027",9am - 5pm', 'Sat, Mar 20, 9 am to 5 pm MDT, 8 h'],
  ['Day,Date,Shift', 'Sat,3/20,7p-7a', 'Sat, Mar 20, 7 pm to 7 am MDT, 12 h'],
  ['Start,End', '3/20/27 19:00,3/22/27 7:00', 'Sat, Mar 20, 7 pm to Mon, Mar 22, 7 am MDT, 36 h'],
  [
    'Start date,Start time,End date,End time',
    '3/20/27,7 pm,3/20/27,7 am',
    'Sat, Mar 20, 7 pm to 7 am MDT, 12 h',
  ],
  ['Date,Start,End', '3/20/27,4 pm,24:00', 'Sat, Mar 20, 4 pm to midnight MDT, 8 h'],
  ['Date,Start,End', '3/20/27,8 am,8 am', 'Sat, Mar 20, 8 am to Sun, Mar 21, 8 am MDT, 24 h'],
  ['Date,Start,End,Time zone', '1/8/28,9 am MT,5 pm,Mountain', 'Sat, Jan 8, 2028, 9 am to 5 pm MST, 8 h'],
  ['Date,Start,End', '3/20/27,9 am EST,5 pm', /^Column B \(Start\): "EST" is not the hospital's time zone/],
  [
    'Date,Start,End',
    '3/20/27,3/21/27 9:00,5 pm',
    /^Column A \(Date\): It says Sat, Mar 20, 2027, but the start/,
  ],
  ['Date,Start,End', '3/20/27,9 am,', /^Column C \(End\): It is empty/],
])('a hospital that is chosen for the file may write %s as %s', async (headings, cells, expected) => {
  const { preview, pinon } = await aPractice();
  const [row] = (await preview('shifts', [headings, cells], { hospitalId: pinon.id })).rows;

  expect(problemsOf(row!)[0] ?? row?.words).toMatch(expected);
});

test('progress counts up to the rows that are saved', async () => {
  const { importer, order, preview } = await aPractice();
  const file = [
    HEADINGS,
    ...Array.from({ length: 250 }, (_, day) => `Piñon Creek,,${46_500 + day},9a,5p,,,,`),
  ];
  const seen: number[] = [];

  const { stamp } = await preview('shifts', file);
  await applyImport(importer(), order('shifts', file), { stamp }, ({ done, total }) =>
    seen.push(done / total),
  );

  expect(seen).toEqual([0, 0.4, 0.8, 1]);
});

test("a form's spare rows, with only their formulas' zeros, are not rows", async () => {
  const { preview, pinon } = await aPractice();
  const file = ['Date,Start,End,Total hours,Cost', '3/20/27,9a,5p,8,$800', ',,,0:00,$0.00'];

  expect((await preview('shifts', file, { hospitalId: pinon.id })).counts).toMatchObject({
    new: 1,
    wrong: 0,
  });
});

test.each([[{ time_zone: 'America/Chicago' }], [{ is_active: false }]])(
  'a hospital that changes by %o while its drafts are being saved stops the import',
  async (change) => {
    const { db, importer, order, preview, pinon } = await aPractice();
    const { stamp } = await preview('shifts', FILE);

    const { applying } = await db.transaction().execute(async (tx) => {
      await tx.updateTable('hospitals').set(change).where('id', '=', pinon.id).execute();

      return new Promise<{ applying: Promise<unknown> }>((commit) => {
        const applying = applyImport(importer(), order('shifts', FILE), { stamp }, () =>
          commit({ applying }),
        );
      });
    });

    expect(outcomeOf(await applying)).toBe('stale');
    expect(await listLive(db)).toEqual([]);
  },
);
