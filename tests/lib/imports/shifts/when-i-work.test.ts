import { expect, onTestFinished, test } from 'vitest';
import { previewImport } from '@/lib/imports/preview-import';
import { deliverOutbox } from '@/lib/outbox/deliver';
import { unpublishShift } from '@/lib/shifts/unpublish';
import { addDays } from '@/lib/time/days';
import { importingAs, problemsOf } from '@/tests/support/imports';
import { openOffice, outcomeOf } from '@/tests/support/office';
import { insertHospital } from '@/tests/support/records';
import { buildWorkbook } from '@/tests/support/workbook';
import { aPractice, downloadReport, HEADINGS, listLive, undo } from './practice';

const EXPORTED =
  'Schedule,Site,Position,Shift Tags,OpenShift Count,First Name,Last Name,Employee ID,Email,Shift Start Date,Shift Start Time,Shift End Time,Unpaid Break,Scheduled Hours,Hourly Rate,Labor Cost,Status,Notes';

test("When I Work's schedule export needs no mapping, and its wages go nowhere", async () => {
  const { db, bring, ann } = await aPractice();
  const sheet = (name: string, ...rows: string[]) => ({
    name,
    rows: [EXPORTED, ...rows].map((row) => row.split(',')),
  });
  const anns =
    'West,Piñon Creek,Emergency,,0,Ann,Reyes,,ann@example.com,2027-03-09,8:00 am,6:00 pm,0.5,9.5,131.77,1251.82,Published,';

  const preview = await bring(
    'shifts',
    buildWorkbook([
      sheet(
        'Schedules - West',
        anns,
        'West,,Emergency,,2,OpenShift,,,,2027-03-10,7:00 pm,7:00 am,1,11,0,0,Unpublished,',
      ),
      sheet('Hourly - West', anns.replace('03-09', '03-11')),
      sheet(
        'Schedules - East',
        "East,St. Mary's,Emergency,,1,OpenShift,,,,2027-03-10,9:00 am,5:00 pm,0,8,0,0,Published,",
      ),
    ]),
  );

  expect(preview.columns.filter(({ use }) => use === 'unknown')).toEqual([]);
  expect(preview.additions.regions).toEqual(['East']);
  expect(preview.rows.map(({ sheet, number }) => `${sheet} ${number}`)).toEqual([
    'Schedules - West 2',
    'Schedules - West 3',
    'Schedules - East 2',
  ]);
  expect(await listLive(db)).toMatchObject([
    { doctor_id: ann.id, break_minutes: 30, starts_at: new Date('2027-03-09T15:00Z') },
    { doctor_id: null, hospital_id: null, places: 2, break_minutes: 60 },
    { doctor_id: null, places: 1, break_minutes: 0 },
  ]);

  const audits = await db.selectFrom('audits').select('new_values').execute();
  expect(JSON.stringify([preview, audits])).not.toMatch(/131\.77|1251\.82/);
});

test('in coexist, an import, its report and its undoing each reach When I Work, and nothing else does', async () => {
  const office = await openOffice();
  onTestFinished(office.close);
  const { db, account, deliver, expectInStep } = office;
  const { bring, preview, importer, order } = importingAs(db, office.admin, 'coexist');

  const day = addDays(new Date().toISOString().slice(0, 10), 5);
  const [site, position] = [account.sites[0]?.name, account.positions[0]?.name];
  const file = [HEADINGS, `${site},${position},${day},9a,5p,30,Ann Reyes,3,Hello`];

  const { importId } = await bring('shifts', file);
  await deliver();

  expect(account.shifts.map(({ published, instances }) => [published, instances])).toEqual([
    [false, 1],
    [false, 2],
  ]);
  await expectInStep();
  expect((await bring('shifts', file)).counts.unchanged).toBe(1);

  const report = await downloadReport(db);
  const changed = await bring(
    'shifts',
    report.edit({ [Number(report.rows[0]?.Shift)]: { Doctor: 'Ben Okafor', Notes: 'Changed' } }),
  );
  await deliver();
  expect(account.shifts[0]).toMatchObject({ user_id: office.ben.wiw_id, notes: 'Changed' });

  await undo(importer, changed.importId);
  await deliver();
  expect((await undo(importer, importId)).result).toMatchObject({ cancelled: 2, kept: 0 });
  await deliver();
  expect(account.shifts).toEqual([]);

  await insertHospital(db, { name: 'Only Ours' });
  const { rows } = await preview('shifts', [HEADINGS, `Only Ours,Dentistry,${day},9a,5p,,,,`]);
  expect(problemsOf(rows[0]!)).toEqual([
    expect.stringContaining('"Only Ours" is not in When I Work'),
    expect.stringContaining('"Dentistry" is not a position in When I Work'),
  ]);

  const mirrored = importingAs(db, office.admin, 'mirror').importer();
  expect(outcomeOf(await previewImport(mirrored, order('shifts', file)))).toBe('read_only');
});

test("a change that doctors can see does not wait behind an import's drafts", async () => {
  const office = await openOffice();
  onTestFinished(office.close);
  const published = await office.openShift();

  const day = addDays(new Date().toISOString().slice(0, 10), 9);
  const row = `${office.account.sites[0]?.name},,${day},9a,5p,,,,`;
  await importingAs(office.db, office.admin, 'coexist').bring('shifts', [HEADINGS, row, row]);
  await office.act((tx, acting) => unpublishShift(tx, acting, published));

  const sent: string[] = [];
  await deliverOutbox(office.db, { push: async ({ summary }) => void sent.push(summary.split(':')[0]!) });

  expect(sent).toEqual(['Unpublished', 'Created', 'Created']);
});
